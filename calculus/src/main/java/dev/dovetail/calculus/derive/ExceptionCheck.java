package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Type.Arrow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Finds checked exceptions that a derived method, or one inside its result, may not let out. */
final class ExceptionCheck {
  private final Hierarchy hierarchy;
  private final DerivedClasses derivedClasses;
  private final Set<Integer> clean = new HashSet<>();
  private final Set<Integer> visited = new HashSet<>();

  ExceptionCheck(Hierarchy hierarchy, DerivedClasses derivedClasses) {
    this.hierarchy = hierarchy;
    this.derivedClasses = derivedClasses;
  }

  List<Fault> of(String name, Implementation method) {
    return remembering(() -> check(name, method));
  }

  List<Fault> of(Value value) {
    return remembering(() -> check(value));
  }

  private List<Fault> remembering(Supplier<List<Fault>> check) {
    visited.clear();
    List<Fault> faults = check.get();
    if (faults.isEmpty()) {
      clean.addAll(visited);
    }
    return faults;
  }

  private List<Fault> check(String name, Implementation method) {
    Method goal = method.goal();
    List<Fault> faults = new ArrayList<>();
    for (Body.Invoke invoke : method.body().invokes()) {
      for (Call call : invoke.calls()) {
        for (JavaType thrown : call.method().thrown()) {
          if (!hierarchy.allows(goal.thrown(), thrown)) {
            Way way = Way.of(call.part(), Arrow.of(call.method()));
            faults.add(Fault.here(new Problem.Throws(way, thrown)));
          }
        }
      }
      invoke.values().forEach(value -> faults.addAll(check(value)));
    }
    if (faults.isEmpty()) {
      return faults;
    }
    Use use = new Use(name, goal, goal.parameterTypes());
    return Lists.map(new LinkedHashSet<>(faults), fault -> fault.under(use, fault.problem()));
  }

  private List<Fault> check(Value value) {
    List<Fault> faults = new ArrayList<>();
    if (value instanceof Value.Nested made
        && !clean.contains(made.classId())
        && visited.add(made.classId())) {
      derivedClasses
          .get(made.classId())
          .methods()
          .forEach(m -> faults.addAll(check(m.goal().name(), m)));
    }
    return faults;
  }
}
