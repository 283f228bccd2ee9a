package dev.dovetail.processor.declared;

import dev.dovetail.Compose;
import dev.dovetail.Operation;
import dev.dovetail.Trait;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A class as the compiler shows it, with what the processor asks of it beyond the calculus. */
public interface ClassDeclaration extends JavaClass {
  /** The declaration of a class. One that the compiler has not found puts the work off. */
  static ClassDeclaration of(JavaClass declaration) {
    if (declaration instanceof UnresolvedClass unresolved) {
      throw unresolved.notReady();
    }
    return (ClassDeclaration) declaration;
  }

  /** None for an interface, and for a class that extends only {@code Object}. */
  Optional<WrittenSuperclass> writtenSuperclass();

  /** The interfaces that the declaration itself names. */
  List<Declared> interfaces();

  /** The private and the static methods that bear one of Dovetail's annotations. */
  List<Method> misplacedMethods();

  /** The private and the static methods of that name. */
  List<Method> helpers(String methodName);

  /** The constructors, as methods named {@code <init>}. */
  List<Method> constructors();

  Optional<ClassDeclaration> enclosing();

  /** Whether instances need an enclosing instance. */
  boolean isInner();

  boolean isAnnotationType();

  Optional<Attributes> attributes(Class<? extends java.lang.annotation.Annotation> annotation);

  /** An annotation on a method that this class declares. */
  Optional<Attributes> attributes(
      Method method, Class<? extends java.lang.annotation.Annotation> annotation);

  /** The annotations that are written on the class. */
  Annotations annotations();

  /** For an annotation type, the default values of its elements. */
  Map<String, ElementValue> defaults();

  /** The fields, and the private or static methods, that have annotations. */
  List<AnnotatedMember> annotatedFieldsAndHelpers();

  List<String> memberTypeNames();

  Optional<Long> serialVersion();

  /** What a class beside this one can name and call. */
  Access access();

  /** The place of this class, for a diagnostic. */
  Site site();

  /** The place of a method that this class declares. */
  Site site(Method method);

  /** This class and those that enclose it. */
  default List<ClassDeclaration> outward() {
    return Lists.concat(
        List.of(this), enclosing().map(ClassDeclaration::outward).orElse(List.of()));
  }

  default boolean has(Class<? extends java.lang.annotation.Annotation> annotation) {
    return attributes(annotation).isPresent();
  }

  /** Whether {@code @SuppressWarnings} names the warning, on this class or one around it. */
  default boolean suppresses(String warning) {
    return Lists.any(
        Lists.flatMap(outward(), type -> type.annotations().uses()),
        use ->
            use.type().is("java.lang.SuppressWarnings")
                && use.mentions(new ElementValue.Constant(warning)::equals));
  }

  /** This class's own declaration of a method with that name and those parameters. */
  default Optional<Method> declarationLike(Method method) {
    return methods().stream()
        .filter(own -> own.name().equals(method.name()) && Members.sameParameters(own, method))
        .findFirst();
  }

  /** As {@link #declarationLike}, if that has a body. */
  default Optional<Method> glueFor(Method method) {
    return declarationLike(method).filter(own -> !own.is(Flag.ABSTRACT));
  }

  /** Whether this is a class with traits: a composition that extends its generated class. */
  default boolean extendsGenerated() {
    return has(Compose.class)
        && !isTrait()
        && writtenSuperclass()
            .filter(parent -> parent.is(GeneratedNames.of(this, false)))
            .isPresent();
  }

  default boolean isTrait() {
    return has(Trait.class) || has(Operation.class);
  }
}
