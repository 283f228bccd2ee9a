package dev.dovetail.processor.explain;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Sorts;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.ClassDeclaration;
import java.util.Optional;
import java.util.stream.Stream;

/** A sort cannot be a tree, or its nodes cannot have what it asks of them. */
public final class TreeErrors {
  private TreeErrors() {}

  public static Message notItsOwnArgument(Hierarchy hierarchy, Declared sort, Declared treeNode) {
    String own = sort.declaration().type().toString();
    String headline =
        "the sort %s is a %s, but the argument of TreeNode must be the sort itself"
            .formatted(sort, treeNode);
    Optional<Declared> base =
        hierarchy.supertypes(sort).stream()
            .filter(
                type ->
                    Lists.any(
                        type.declaration().supertypes(),
                        parent -> parent.declaration().equals(treeNode.declaration())))
            .filter(type -> !type.equals(sort))
            .findFirst();
    String shared =
        "\n  interface %1$s<E> extends TreeNode<E> {}\n  interface %2$s extends %1$s<%2$s> {}"
            .formatted(base.map(type -> type.declaration().name().simple()).orElse("Base"), own);
    return Message.of(
        Code.DECLARATION,
        headline,
        base.isPresent()
            ? "Pass the sort down:" + shared
            : "Declare: interface %1$s extends TreeNode<%1$s> {}\nA base that sorts share passes the sort down, such as:%2$s"
                .formatted(own, shared));
  }

  public static Message redeclares(Declared sort, Method member) {
    return Message.of(
        Code.DECLARATION,
        "%s declares %s, which each node of the sort %s has from TreeNode"
            .formatted(member.owner().name().simple(), member.head(), sort),
        "Remove that method, or give it another name.");
  }

  public static Message givesBuiltIn(Declared sort, Method member, Part part) {
    return Message.of(
        Code.CONFLICT,
        "%s defines %s, which each node of the sort %s has %s"
            .formatted(
                part.name(),
                member.head(),
                sort,
                Sorts.isOfTreeNode(member) ? "from TreeNode" : "for a @Stored value"),
        "Give the operation another name, or leave " + part.name() + " out.");
  }

  public static Message noConstructor(ClassDeclaration host, DerivedClass node) {
    String name = host.name().simple();
    return Message.of(
        Code.DECLARATION,
        "%s makes nodes of the tree sort %s in %s(%s), but has no such constructor to make them anew"
            .formatted(
                name,
                node.type(),
                node.constructor(),
                JavaType.spell(Lists.map(node.captured(), Method.Parameter::type))),
        "Let %1$s extend the signature at the sort %2$s, or take TreeNode out of %2$s."
            .formatted(name, node.type()));
  }

  public static Message rigidContainer(
      Hierarchy hierarchy, Method constructor, Method.Parameter parameter, Declared container) {
    String standard =
        Stream.of("Map", "Set")
            .filter(name -> hierarchy.isSubtype(container, hierarchy.named("java.util." + name)))
            .findFirst()
            .orElse("List");
    return Message.of(
        Code.DECLARATION,
        "%s holds nodes in %s, which a rewrite cannot make anew"
            .formatted(place(constructor, parameter), container),
        "Declare a java.util.%s in place of the %s.".formatted(standard, container.erasure()));
  }

  public static Message hiddenNodes(
      Method constructor, Method.Parameter parameter, Declared opaque) {
    return Message.of(
        Code.DECLARATION,
        "%s has the type %s, whose nodes are no children: walk and rewrite do not reach them"
            .formatted(place(constructor, parameter), opaque),
        "If they should, hold them in a record, or in a sealed interface of records.");
  }

  public static Message lockedRecord(Method constructor, JavaType record, String obstacle) {
    return Message.of(
        Code.INACCESSIBLE,
        "%s holds nodes in the record %s, which generated code cannot make anew: %s"
            .formatted(constructor.head(), record, obstacle),
        "Make the record and the types of its components public.");
  }

  public static Message cannotCache(ClassDeclaration operation, Method method) {
    return Message.of(
        Code.DECLARATION,
        "the operation %s is cached, but %s has %s, so a node has no one result to keep"
            .formatted(
                operation.name().simple(),
                method.head(),
                method.arity() > 0 ? "parameters" : "type parameters"),
        "Remove cached = true from @Operation.");
  }

  public static Message storedWithoutFirstValue(Declared sort, Method getter) {
    JavaType type = getter.result();
    return Message.of(
        Code.DECLARATION,
        "@Stored %s of %s has no setter and no body, and a node of the sort %s takes only its constructor's arguments"
            .formatted(getter.head(), getter.owner().name().simple(), sort),
        "Give it a body, or add a setter: void %s(%s value);"
            .formatted(getter.name().replaceFirst("^(get|is)(?=\\p{Lu})", "set"), type));
  }

  public static Message firstValueThrows(Declared sort, Method getter, JavaType thrown) {
    return Message.of(
        Code.THROWS,
        "the first value of @Stored %s throws %s, which the constructors of the sort %s cannot pass on"
            .formatted(getter.head(), thrown, sort),
        "Catch it in the body of " + getter.head() + ".");
  }

  private static String place(Method constructor, Method.Parameter parameter) {
    return "the parameter %s of %s".formatted(parameter.name(), constructor.head());
  }
}
