package dev.dovetail.runtime.internal.plan;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.check.IntersectionCheck;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Calculus;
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
 * Finds the {@code @Intersection} records that some types mention, at any depth. The processor
 * checks a record where it is declared, but a plug-in may have been compiled without it.
 */
final class MentionedTypes {
  /** A generic type may grow without end. The derivation reports that, where it matters. */
  private static final int MOST_INSTANCES_OF_A_CLASS = 64;

  private final Calculus calculus;
  private final Set<JavaType> seen = new HashSet<>();
  private final Deque<JavaType> pending = new ArrayDeque<>();
  private final Map<JavaClass, Integer> instances = new HashMap<>();
  private final List<Message> faults = new ArrayList<>();

  private MentionedTypes(Calculus calculus) {
    this.calculus = calculus;
  }

  static List<Message> intersectionFaults(Calculus calculus, List<JavaType> roots) {
    MentionedTypes walk = new MentionedTypes(calculus);
    roots.forEach(walk::meet);
    roots.forEach(walk::meetSignatures);
    while (!walk.pending.isEmpty()) {
      try {
        walk.visit(walk.pending.remove());
      } catch (Limits.Exceeded | NoClassDefFoundError | TypeNotPresentException unreadable) {
        // The merge may never need this type. If it does, the derivation meets the same fault.
      }
    }
    return walk.faults;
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
      faults.addAll(new IntersectionCheck(calculus).of(declared));
    }
    if (instances.merge(declared.declaration(), 1, Integer::sum) <= MOST_INSTANCES_OF_A_CLASS) {
      calculus.java().sealed().cases(type).forEach(this::meet);
      if (declared.is(Flag.INTERFACE) || declared.is(Flag.INTERSECTION)) {
        meetSignatures(type);
      }
    }
  }
}
