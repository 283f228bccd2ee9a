package dev.dovetail.calculus.derive;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The derived classes of one composition. Values name them by id, since derived classes may be
 * recursive.
 */
public final class DerivedClasses {
  private final Map<Integer, DerivedClass> byId = new HashMap<>();
  private int nextId;

  public DerivedClass get(int id) {
    return requireNonNull(byId.get(id));
  }

  /** Whether the method gives null when all of its calls do. */
  public boolean mayYieldNull(Method goal, Body.Invoke invoke) {
    return !(goal.result() instanceof Primitive)
        && !invoke.calls().isEmpty()
        && !Lists.any(invoke.calls(), call -> call.method().result() instanceof Primitive)
        && !Lists.any(
            invoke.result().flattened(),
            v ->
                v instanceof Value.Nested made
                    && get(made.classId()).form() == DerivedClass.Form.NODE);
  }

  /**
   * The ids of the derived classes that the values make, directly or not, in order of first use.
   */
  public Set<Integer> reachableFrom(List<Value> values) {
    Set<Integer> found = new LinkedHashSet<>();
    Deque<Value> pending = new ArrayDeque<>(values);
    while (!pending.isEmpty()) {
      if (pending.remove() instanceof Value.Nested made && found.add(made.classId())) {
        pending.addAll(get(made.classId()).values());
      }
    }
    return found;
  }

  /** The same classes, with each call changed. */
  public DerivedClasses mapCalls(UnaryOperator<Call> change) {
    DerivedClasses changed = new DerivedClasses();
    changed.nextId = nextId;
    byId.forEach(
        (id, derived) ->
            changed.put(
                id,
                derived.with(
                    derived.held(),
                    Lists.map(derived.methods(), m -> m.map(invoke -> invoke.mapCalls(change))))));
    return changed;
  }

  int reserve() {
    return nextId++;
  }

  void put(int id, DerivedClass derived) {
    byId.put(id, derived);
  }
}
