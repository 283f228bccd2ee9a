package dev.dovetail.runtime.internal.plan;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.runtime.internal.reflect.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the {@code @Intersection} records that some types mention, at any depth. The processor
 * does this where a record is declared, but a plug-in may have been compiled without it.
 */
final class IntersectionCheck {
  /** A generic type may grow without end. The derivation reports that, where it matters. */
  private static final int MOST_INSTANCES_OF_A_CLASS = 64;

  private final Calculus calculus;
  private final Set<JavaType> seen = new HashSet<>();
  private final Deque<JavaType> pending = new ArrayDeque<>();
  private final Map<JavaClass, Integer> instances = new HashMap<>();
  private final List<Message> faults = new ArrayList<>();

  private IntersectionCheck(Calculus calculus) {
    this.calculus = calculus;
  }

  static List<Message> of(Calculus calculus, List<JavaType> roots) {
    IntersectionCheck check = new IntersectionCheck(calculus);
    roots.forEach(check::meet);
    roots.forEach(check::meetSignatures);
    while (!check.pending.isEmpty()) {
      try {
        check.visit(check.pending.remove());
      } catch (Limits.Exceeded | NoClassDefFoundError | TypeNotPresentException unreadable) {
        // The merge may never need this type. If it does, the derivation meets the same fault.
      }
    }
    return check.faults;
  }

  private void meet(JavaType type) {
    if (seen.add(type)) {
      pending.add(type);
    }
  }

  private void meetSignatures(JavaType type) {
    for (Method method : calculus.java().members().of(type)) {
      method.parameterTypes().forEach(this::meet);
      meet(method.result());
    }
  }

  private void visit(JavaType type) {
    type.children().forEach(this::meet);
    if (!(type instanceof Declared declared) || Types.isPlatform(Types.erase(type))) {
      return;
    }
    if (declared.is(Flag.INTERSECTION)) {
      check(declared);
    }
    if (instances.merge(declared.declaration(), 1, Integer::sum) <= MOST_INSTANCES_OF_A_CLASS) {
      calculus.java().sealed().cases(type).forEach(this::meet);
      if (declared.is(Flag.INTERFACE) || declared.is(Flag.INTERSECTION)) {
        meetSignatures(type);
      }
    }
  }

  private void check(Declared record) {
    if (!calculus.unfolding().isFinite(record)) {
      faults.add(
          Message.of(
              Code.DECLARATION,
              "the @Intersection record " + record.erasure() + " contains itself",
              "Remove that component, or the annotation."));
      return;
    }
    List<Method> components = calculus.java().members().components(record);
    for (int j = 1; j < components.size(); j++) {
      Method right = components.get(j);
      for (Method left : components.subList(0, j)) {
        if (Rule.APART
            .clash(calculus, new Base(left.result()), new Base(right.result()))
            .isPresent()) {
          faults.add(notApart(record, left, right));
        }
      }
    }
  }

  private static Message notApart(Declared record, Method left, Method right) {
    return Message.of(
        Code.CONFLICT,
        "the components %s %s and %s %s of the @Intersection record %s are not apart"
            .formatted(left.result(), left.name(), right.result(), right.name(), record),
        "Give one of them a type of its own, or remove the annotation.");
  }
}
