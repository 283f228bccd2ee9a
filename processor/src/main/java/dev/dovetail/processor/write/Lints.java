package dev.dovetail.processor.write;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Unfolding;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The warnings that a generated class earns by what it extends and defines. */
final class Lints {
  private final SourceFile file;
  private final Hierarchy hierarchy;

  Lints(SourceFile file) {
    this.file = file;
    this.hierarchy = file.java().hierarchy();
  }

  boolean isSerializable(JavaType type) {
    return hierarchy.isBelow(type, hierarchy.named("java.io.Serializable"));
  }

  /** Notes the warning of a serializable class that has no id of its own. */
  void lacksSerialVersion(JavaType extended) {
    if (hierarchy.isBelow(extended, hierarchy.named("java.io.Externalizable"))) {
      file.suppressForJavac("serial");
    } else {
      file.suppress("serial");
    }
  }

  /** Notes the warnings of a class that extends the type and defines the methods. */
  void check(Declared extended, List<Method> defined) {
    if (defines(defined, "equals")
        && !defines(defined, "hashCode")
        && !inheritsHashCode(extended)) {
      file.suppressForJavac("overrides");
    }
    Map<String, List<Method>> byName =
        file.java().members().of(extended).stream().collect(Collectors.groupingBy(Method::name));
    for (Method method : defined) {
      if (Lists.any(
          byName.getOrDefault(method.name(), List.of()), other -> takeLikeLambdas(method, other))) {
        file.suppressForJavac("overloads");
      }
      if (method.name().equals("close")
          && method.arity() == 0
          && isInterruptible(extended, method)) {
        file.suppressForJavac("try");
      }
    }
  }

  private static boolean defines(List<Method> methods, String name) {
    return Lists.any(methods, method -> method.isObjectMethod() && method.name().equals(name));
  }

  private boolean inheritsHashCode(Declared type) {
    return defines(
        Lists.filter(file.java().members().of(type), m -> !m.is(Flag.ABSTRACT)), "hashCode");
  }

  private boolean isInterruptible(Declared type, Method close) {
    return hierarchy.isSubtype(type, hierarchy.named("java.lang.AutoCloseable"))
        && hierarchy.allows(close.thrown(), hierarchy.named("java.lang.InterruptedException"));
  }

  /** Whether one lambda could be meant for either overload. */
  private boolean takeLikeLambdas(Method method, Method other) {
    if (method.origin().equals(other.origin()) || method.arity() != other.arity()) {
      return false;
    }
    boolean differ = false;
    for (int i = 0; i < method.arity(); i++) {
      JavaType one = method.parameterTypes().get(i).erasure();
      JavaType two = other.parameterTypes().get(i).erasure();
      if (!hierarchy.isSubtype(one, two) && !hierarchy.isSubtype(two, one)) {
        if (lambdaArity(one) < 1 || lambdaArity(one) != lambdaArity(two)) {
          return false;
        }
        differ = true;
      }
    }
    return differ;
  }

  private int lambdaArity(JavaType type) {
    List<Method> open =
        Unfolding.isOpenInterface(type)
            ? Lists.filter(file.java().members().of(type), Method::needsBody)
            : List.of();
    return open.size() == 1 ? open.get(0).arity() : -1;
  }
}
