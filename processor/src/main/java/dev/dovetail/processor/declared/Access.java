package dev.dovetail.processor.declared;

import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import java.util.Optional;
import java.util.function.Predicate;

/** What code in one package, beside a given class, can name and call. */
public interface Access {
  String packageName();

  /**
   * Why the class cannot be named here, if so.
   *
   * @param isExtended whether the code stands in a subclass of a class
   */
  Optional<String> obstacle(JavaClass declaration, Predicate<JavaClass> isExtended);

  /** Whether an annotation type can be named here. */
  boolean canName(QualifiedName annotation);

  /** The class of that name, if it is there to be compiled against. */
  Optional<ClassDeclaration> lookUp(String canonicalName);

  /** Whether the package has a top-level class that hides one of {@code java.lang}. */
  boolean hasClass(String simpleName);

  /** Whether the runtime library, which generated code calls, is there to be compiled against. */
  boolean hasRuntime();

  /** Whether a top-level class of the package can name the type. */
  default boolean canSpell(JavaType type) {
    return !type.mentions(
        inner ->
            inner instanceof Declared declared
                && obstacle(declared.declaration(), unused -> false).isPresent());
  }

  default boolean isHome(JavaClass declaration) {
    return declaration.name().packageName().equals(packageName());
  }

  /** Why an annotation, or a value in one, cannot be written here, if so. */
  default Optional<String> obstacle(ElementValue value) {
    Optional<String> own = Optional.empty();
    if (value instanceof ElementValue.Lost lost) {
      own = Optional.of(lost.reason());
    } else if (value instanceof Annotations.Use use) {
      own =
          use.declaration() instanceof UnresolvedClass
              ? Optional.of("it is not on the class path")
              : obstacle(use.declaration(), unused -> false)
                  .or(
                      () ->
                          canName(use.type())
                              ? Optional.empty()
                              : Optional.of("its package is not visible"));
    } else if (value instanceof ElementValue.EnumConstant constant) {
      own = obstacle(constant.type(), unused -> false);
    } else if (value instanceof ElementValue.ClassLiteral literal
        && AnnotatedTypes.leading(literal.type()) instanceof Declared named) {
      own = obstacle(named.declaration(), unused -> false);
    }
    return own.or(
        () -> value.children().stream().flatMap(child -> obstacle(child).stream()).findFirst());
  }

  /** Whether any class of the package may call the method. */
  default boolean canCall(Method method) {
    return method.is(Flag.PUBLIC) || (!method.is(Flag.PRIVATE) && isHome(method.owner()));
  }

  /** Whether a subclass in the package may call and override the method. */
  default boolean canOverride(Method method) {
    return canCall(method) || method.is(Flag.PROTECTED);
  }
}
