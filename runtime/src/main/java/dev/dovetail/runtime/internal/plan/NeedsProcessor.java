package dev.dovetail.runtime.internal.plan;

import dev.dovetail.Stored;
import dev.dovetail.Super;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.runtime.internal.reflect.Types;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;

/**
 * Says so where a merge meets a layer, a stored value or a tree node: only generated code has them.
 */
final class NeedsProcessor {
  private NeedsProcessor() {}

  /** The layers in the type of a part, or of a goal. */
  static List<Message> layers(Calculus calculus, JavaType type) {
    return calculus.java().members().of(type).stream()
        .filter(method -> isMarked(method, Super.class))
        .map(
            method ->
                Message.of(
                    Code.DECLARATION,
                    "Merge has no layers, and %s is one: %s is marked @Super"
                        .formatted(type, method.head()),
                    "List %s in a @Compose, or hand it the object below and add it with .overriddenBy(...)"
                        .formatted(type.erasure())))
        .toList();
  }

  /** The stored value or the tree node that a derivation failed for, if it did. */
  static Optional<Message> behind(Calculus calculus, Fault fault) {
    if (!fault.isMissing()) {
      return Optional.empty();
    }
    return fault.path().stream()
        .map(use -> use.goal().result())
        .filter(type -> isTree(calculus, type))
        .findFirst()
        .map(NeedsProcessor::tree)
        .or(() -> storedValue(calculus, fault.last().goal()).map(NeedsProcessor::stored));
  }

  /** What a class that was derived would lack in silence. */
  static List<Message> in(Calculus calculus, DerivedClass derived) {
    if (isTree(calculus, derived.type())) {
      return List.of(tree(derived.type()));
    }
    return calculus.java().members().of(derived.type()).stream()
        .filter(method -> isMarked(method, Stored.class))
        .filter(
            getter -> !Lists.any(derived.methods(), m -> m.goal().origin().equals(getter.origin())))
        .map(NeedsProcessor::stored)
        .toList();
  }

  /** The getter, if the method is a stored one or its setter. */
  private static Optional<Method> storedValue(Calculus calculus, Method method) {
    Declared owner = method.owner().type();
    return calculus.java().members().of(owner).stream()
        .filter(getter -> isMarked(getter, Stored.class))
        .filter(
            getter ->
                Lists.any(
                    Lists.concat(
                        List.of(getter), StoredValue.wouldSet(calculus.java(), owner, getter)),
                    m -> m.origin().equals(method.origin())))
        .findFirst();
  }

  private static boolean isMarked(Method method, Class<? extends Annotation> mark) {
    return Lists.any(
        Lists.concat(List.of(method.origin()), method.overridden()),
        origin -> Types.loaded(origin).isAnnotationPresent(mark));
  }

  private static boolean isTree(Calculus calculus, JavaType type) {
    return Lists.any(
        calculus.hierarchy().supertypes(type), above -> above.is("dev.dovetail.runtime.TreeNode"));
  }

  private static Message stored(Method getter) {
    String owner = getter.owner().name().simple();
    return Message.of(
        Code.DECLARATION,
        "Merge has no stored state, and %s.%s is marked @Stored".formatted(owner, getter.head()),
        "Add a part that keeps the value, such as an object of: @Compose interface %sPart extends %s {}"
            .formatted(owner, owner));
  }

  private static Message tree(JavaType sort) {
    return Message.of(
        Code.DECLARATION,
        "Merge cannot make tree nodes, and %s is a TreeNode".formatted(sort),
        "Make the language with @Compose and add it as one part, or use a sort that does not extend TreeNode.");
  }
}
