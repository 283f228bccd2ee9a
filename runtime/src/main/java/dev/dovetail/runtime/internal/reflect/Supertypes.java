package dev.dovetail.runtime.internal.reflect;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.runtime.internal.Rejection;
import io.leangen.geantyref.GenericTypeReflector;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the type arguments that a class gives to its supertypes. */
public final class Supertypes {
  private Supertypes() {}

  /** The one type argument of {@code token}, a generic superclass. */
  public static JavaType argumentOf(Class<?> subclass, Class<?> token) {
    Optional<Declared> seen = seenAs(subclass, token);
    if (seen.isPresent() && !seen.get().isRaw()) {
      return seen.get().arguments().get(0);
    }
    String name = token.getSimpleName();
    throw Rejection.of(
        Code.DECLARATION,
        seen.isPresent()
            ? "%s gives %s no type argument".formatted(subclass.getName(), name)
            : "%s gives %s a type variable, whose value is not known at run time"
                .formatted(subclass.getName(), name),
        "Spell the type out, as in new " + name + "<List<String>>() {}");
  }

  /** The most specific public interfaces. One whose type arguments are not all known is raw. */
  public static List<JavaType> publicInterfaces(Class<?> type) {
    List<Class<?>> all = nearestPublicInterfaces(type).distinct().toList();
    return all.stream()
        .filter(one -> all.stream().noneMatch(o -> !o.equals(one) && one.isAssignableFrom(o)))
        .<JavaType>map(one -> seenAs(type, one).orElse(Declared.raw(ReflectedClass.of(one))))
        .toList();
  }

  private static Stream<Class<?>> nearestPublicInterfaces(Class<?> type) {
    if (type.isInterface() && Modifier.isPublic(type.getModifiers())) {
      return Stream.of(type);
    }
    return Stream.<Class<?>>concat(
            Arrays.stream(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
        .flatMap(Supertypes::nearestPublicInterfaces);
  }

  /** The class as one of its supertypes, unless that depends on a type variable. */
  private static Optional<Declared> seenAs(Class<?> type, Class<?> ancestor) {
    try {
      return Optional.of((Declared) Types.read(exactSupertype(type, ancestor)))
          .filter(seen -> !seen.mentions(Variable.class::isInstance));
    } catch (TypeNotPresentException absent) {
      throw absent;
    } catch (RuntimeException unresolved) {
      // For a variable of an enclosing class or method, geantyref throws a class that is not
      // public.
      return Optional.empty();
    }
  }

  private static Type exactSupertype(Class<?> type, Class<?> ancestor) {
    if (ancestor.getTypeParameters().length == 0) {
      return ancestor;
    } else if (ancestor.equals(type.getSuperclass())) {
      return type.getGenericSuperclass();
    }
    // Without the wildcards a generic class is raw, and so is even its Supplier<String>.
    return GenericTypeReflector.getExactSuperType(
        GenericTypeReflector.addWildcardParameters(type), ancestor);
  }
}
