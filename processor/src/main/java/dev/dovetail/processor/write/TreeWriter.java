package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.processor.model.ArgumentContents;
import dev.dovetail.processor.model.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Writes what differs by constructor in a tree's traversals, equality and hash code. */
final class TreeWriter {
  private static final String KIND = "KIND$";
  private static final String OWN = "own$";

  private final Layout layout;
  private final int id;
  private final Nodes.Tree tree;
  private final DerivedClass node;
  private final TypeNames types;
  private final SourceFile file;
  private final TypeSpec.Builder type;
  private final EnclosingClass inside;
  private final ClassName object;

  TreeWriter(Layout layout, int id, Nodes.Tree tree, TypeNames types, TypeSpec.Builder type) {
    this.layout = layout;
    this.id = id;
    this.tree = tree;
    this.node = layout.plan().derivedClasses().get(id);
    this.types = types;
    this.file = types.file();
    this.type = type;
    this.inside = EnclosingClass.ofDerived(layout, id, types, CodeBlock.of("this"));
    this.object = file.className("java.lang", "Object");
  }

  void write() {
    kind();
    type.addMethod(argument()).addMethod(matches());
    if (tree.hasChildren()) {
      type.addMethod(push()).addMethod(map());
    }
    // Sibling classes inherit a comparison that works among them.
    boolean alone = tree.siblings().size() == 1;
    if (alone || node.isGiven("equals")) {
      type.addMethod(equal());
    }
    if (alone || node.isGiven("hashCode")) {
      type.addMethod(hash());
    }
  }

  private void kind() {
    ClassName kind = file.support("NodeKind");
    int first = tree.siblings().get(0);
    if (first == id) {

      type.addField(
          NodeTables.constant(
              kind,
              KIND,
              CodeBlock.of(
                  "new $T($L,$W$T.class, $S, $L, $L)",
                  kind,
                  NodeTables.language(layout),
                  types.className(node.type().declaration()),
                  node.constructor(),
                  tree.arguments().size(),
                  Nodes.tagOf(tree.constructor()))));
    }
    type.addMethod(
        NodeWriter.hook(file, "kind$", kind)
            .addStatement("return $T.$N", layout.derivedName(first), KIND)
            .build());
  }

  private MethodSpec argument() {
    String index = new Locals(file, List.of()).take("index");
    MethodSpec.Builder method =
        NodeWriter.hook(file, "argument$", object).addParameter(TypeName.INT, index);
    List<CodeBlock> fields = inside.captured();
    for (int i = 0; i < fields.size() - 1; i++) {
      method.addStatement("if ($N == $L) return $L", index, i, fields.get(i));
    }
    return method
        .addStatement("return $L", fields.isEmpty() ? "null" : fields.get(fields.size() - 1))
        .build();
  }

  private MethodSpec matches() {
    Locals locals = new Locals(file, List.of());
    String declaration = locals.take("declaration");
    String language = locals.take("language");
    List<CodeBlock> tests =
        Lists.map(
            Nodes.declarationsOf(tree.constructor()),
            own -> CodeBlock.of("$S.equals($N)", own, declaration));
    return NodeWriter.hook(file, "matches$", TypeName.BOOLEAN)
        .addParameter(file.className("java.lang", "String"), declaration)
        .addParameter(object, language)
        .addStatement(
            tests.size() == 1 ? "return $L &&$WbelongsTo$$($N)" : "return ($L) &&$WbelongsTo$$($N)",
            CodeBlock.join(tests, " ||$W"),
            language)
        .build();
  }

  private MethodSpec.Builder traversal(String name, TypeName result) {
    return layout
            .familyOf(id)
            .filter(family -> family.shape() == NodeFamily.Shape.TESTS)
            .isPresent()
        ? MethodSpec.methodBuilder(OWN + name).returns(result)
        : NodeWriter.hook(file, name, result);
  }

  /** The traversals of a base class that finds each node's own by a row of tests. */
  static List<MethodSpec> traversalsOf(NodeFamily family, Layout layout) {
    List<Integer> parents =
        Lists.filter(
            family.members(),
            id -> layout.plan().nodes().tree(id).filter(Nodes.Tree::hasChildren).isPresent());
    if (family.shape() != NodeFamily.Shape.TESTS || parents.isEmpty()) {
      return List.of();
    }
    SourceFile file = layout.file();
    Locals locals = new Locals(file, List.of());
    String node = locals.take("node");
    String stack = locals.take("stack");
    String mapper = locals.take("mapper");
    String depth = locals.take("depth");
    MethodSpec.Builder push =
        NodeWriter.hook(file, "push$", TypeName.VOID)
            .addParameter(file.support("ChildStack"), stack);
    MethodSpec.Builder map =
        NodeWriter.hook(file, "map$", file.className("java.lang", "Object"))
            .addParameter(file.support("ChildMapper"), mapper)
            .addParameter(TypeName.INT, depth);
    for (int id : parents) {
      CodeBlock test = CodeBlock.of("if (this instanceof $T $N)", layout.derivedName(id), node);
      push.addStatement(
          "$L$L $N.$N($N)", id == parents.get(0) ? "" : "else ", test, node, OWN + "push$", stack);
      map.addStatement("$L return $N.$N($N, $N)", test, node, OWN + "map$", mapper, depth);
    }
    return List.of(push.build(), map.addStatement("return this").build());
  }

  private MethodSpec push() {
    String stack = new Locals(file, List.of()).take("stack");
    MethodSpec.Builder method =
        traversal("push$", TypeName.VOID).addParameter(file.support("ChildStack"), stack);
    for (int i = tree.arguments().size() - 1; i >= 0; i--) {
      if (tree.arguments().get(i).mayHoldNodes()) {
        method.addStatement("$N.push(this, $L)", stack, inside.captured().get(i));
      }
    }
    return method.build();
  }

  private MethodSpec map() {
    Locals locals = new Locals(file, List.of());
    String mapper = locals.take("mapper");
    String depth = locals.take("depth");
    MethodSpec.Builder method =
        traversal("map$", object)
            .addParameter(file.support("ChildMapper"), mapper)
            .addParameter(TypeName.INT, depth);
    List<CodeBlock> unchanged = new ArrayList<>();
    List<CodeBlock> passed = new ArrayList<>();
    for (int i = 0; i < tree.arguments().size(); i++) {
      CodeBlock field = inside.captured().get(i);
      JavaType wanted = parameterType(i);
      if (tree.arguments().get(i).mayHoldNodes()) {
        String mapped = locals.take(layout.fields(id).captured().get(i));
        method.addStatement("$T $N = $N.map(this, $L, $N)", object, mapped, mapper, field, depth);
        unchanged.add(CodeBlock.of("$N == $L", mapped, field));
        passed.add(types.fromObject(wanted, CodeBlock.of("$N", mapped)));
      } else {
        passed.add(
            wanted.equals(node.captured().get(i).type())
                ? field
                : CodeBlock.of("($T) $L", types.plain(wanted), field));
      }
    }
    method
        .beginControlFlow("if ($L)", CodeBlock.join(unchanged, " &&$W"))
        .addStatement("return this")
        .endControlFlow();
    types.use(tree.constructor().flags());
    CodeBlock language =
        layout.plan().classForm().isEmpty()
            ? inside.composition()
            : ClassCalls.receiver(layout, tree.constructor(), inside.composition(), types);
    CodeBlock remake =
        CodeBlock.of(
            "$L.$N($L)", language, tree.constructor().name(), CodeBlock.join(passed, ",$W"));
    boolean direct =
        layout.plan().nodes().storedIn(id).isEmpty()
            && !Lists.any(tree.constructor().thrown(), file.java().hierarchy()::isChecked);
    return method.addStatement(direct ? "return $L" : "return remake$$(() -> $L)", remake).build();
  }

  /** The constructor's own type for the parameter, as the node's class can spell it. */
  private JavaType parameterType(int index) {
    JavaType declared = tree.constructor().parameterTypes().get(index);
    JavaType held = node.captured().get(index).type();
    if (!declared.mentionsAny(tree.constructor().typeParameters())) {
      return declared;
    } else if (declared.erasure().equals(held.erasure())) {
      return held;
    }
    file.suppressForJavac("unchecked");
    return declared.erasure();
  }

  private MethodSpec equal() {
    Locals locals = new Locals(file, List.of());
    String other = locals.take("other");
    String equality = locals.take("equality");
    String depth = locals.take("depth");
    MethodSpec.Builder method =
        NodeWriter.hook(file, "equal$", TypeName.BOOLEAN)
            .addParameter(object, other)
            .addParameter(file.support("Equality"), equality)
            .addParameter(TypeName.INT, depth);
    if (node.isGiven("equals")) {
      return method.addStatement("return equals($N)", other).build();
    }
    String that = locals.take("that");
    int variables = layout.inheritedVariables(id).size() + node.typeParameters().size();
    TypeName own =
        types.applied(layout.derivedName(id), Collections.nCopies(variables, Wildcard.ANY));
    List<CodeBlock> theirs =
        EnclosingClass.ofDerived(layout, id, types, CodeBlock.of("$N", that)).captured();
    List<CodeBlock> tests =
        new ArrayList<>(
            List.of(
                CodeBlock.of(
                    "$N instanceof $T$L", other, own, theirs.isEmpty() ? "" : " " + that)));
    for (int i = 0; i < theirs.size(); i++) {
      CodeBlock mine = inside.captured().get(i);
      tests.add(
          tree.arguments().get(i) == ArgumentContents.PLAIN
              ? plainEquals(node.captured().get(i).type(), mine, theirs.get(i))
              : CodeBlock.of("$N.same(this, $L, $L, $N)", equality, mine, theirs.get(i), depth));
    }
    return method.addStatement("return $L", CodeBlock.join(tests, "\n&& ")).build();
  }

  /** As a record compares its components. */
  private CodeBlock plainEquals(JavaType argument, CodeBlock mine, CodeBlock theirs) {
    if (!(argument instanceof Primitive primitive)) {
      return CodeBlock.of("$T.equals($L, $L)", hasher(argument), mine, theirs);
    }
    return Set.of("float", "double").contains(primitive.keyword())
        ? CodeBlock.of("$T.compare($L, $L) == 0", hasher(argument), mine, theirs)
        : CodeBlock.of("$L == $L", mine, theirs);
  }

  private MethodSpec hash() {
    Locals locals = new Locals(file, List.of());
    String depth = locals.take("depth");
    MethodSpec.Builder method =
        NodeWriter.hook(file, "hash$", TypeName.INT).addParameter(TypeName.INT, depth);
    if (node.isGiven("hashCode")) {
      return method.addStatement("return hashCode()").build();
    }
    String hash = locals.take("hash");
    method.addStatement("int $N = $L", hash, node.constructor().hashCode());
    for (int i = 0; i < tree.arguments().size(); i++) {
      CodeBlock field = inside.captured().get(i);
      method.addStatement(
          "$1N = 31 * $1N + $2L",
          hash,
          tree.arguments().get(i) == ArgumentContents.PLAIN
              ? CodeBlock.of("$T.hashCode($L)", hasher(node.captured().get(i).type()), field)
              : CodeBlock.of("hashOf$$($L, $N)", field, depth));
    }
    return method.addStatement("return keepHash$$($N)", hash).build();
  }

  /** The class with a static {@code hashCode} for the type. */
  private ClassName hasher(JavaType argument) {
    return argument instanceof Primitive
        ? types.className(((Declared) file.java().hierarchy().boxed(argument)).declaration())
        : file.className("java.util", "Objects");
  }
}
