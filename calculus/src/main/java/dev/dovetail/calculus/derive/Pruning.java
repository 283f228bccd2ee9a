package dev.dovetail.calculus.derive;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Drops the calls and the held results that contribute nothing, and publishes the derived classes.
 * What contributes is a least fixed point: a result that is only ever passed on is not needed.
 */
final class Pruning {
  private final Nesting nesting;
  private final DerivedClasses derivedClasses;
  private final Map<Integer, BitSet> needed = new HashMap<>();
  private final Map<Integer, Integer> published = new HashMap<>();
  private final Map<List<?>, Integer> forwarders = new HashMap<>();

  Pruning(Nesting nesting, DerivedClasses derivedClasses) {
    this.nesting = nesting;
    this.derivedClasses = derivedClasses;
  }

  Body prune(Body body) {
    List<Value> values = body.allValues();
    if (body instanceof Body.Invoke invoke
        && invoke.forwards()
        && !Lists.any(values, Value.Nested.class::isInstance)) {
      return body;
    }
    publish(values);
    return body.map(invoke -> pruned(invoke, new BitSet()));
  }

  Value prune(Value value) {
    publish(value.flattened());
    return renumbered(value, new BitSet(), new BitSet());
  }

  private void publish(List<Value> roots) {
    List<Integer> fresh = new ArrayList<>();
    Deque<Value> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      if (pending.remove() instanceof Value.Nested made
          && needed.putIfAbsent(made.classId(), new BitSet()) == null) {
        fresh.add(made.classId());
        pending.addAll(nesting.draft(made.classId()).values());
      }
    }
    Collections.reverse(fresh);
    boolean grew = true;
    while (grew) {
      grew = !Lists.filter(fresh, this::markNeeded).isEmpty();
    }
    fresh.forEach(this::shareIfForwarder);
    fresh.forEach(id -> derivedClasses.put(id, pruned(id)));
  }

  private boolean markNeeded(int id) {
    BitSet held = needed(id);
    int before = held.cardinality();
    for (Body.Invoke invoke : Lists.flatMap(nesting.draft(id).methods(), m -> m.body().invokes())) {
      List<Value> roots = Lists.flatMap(kept(invoke.calls(), neededCalls(invoke)), Call::values);
      for (Value value : Lists.flatMap(roots, this::neededValues)) {
        if (value instanceof Value.Held used) {
          held.set(used.index());
        }
      }
    }
    return held.cardinality() > before;
  }

  private BitSet needed(int id) {
    return requireNonNull(needed.get(id));
  }

  private BitSet neededCalls(Body.Invoke invoke) {
    BitSet calls = new BitSet();
    for (Value value : neededValues(invoke.result())) {
      if (value instanceof Value.Result result) {
        calls.set(result.index());
      }
    }
    return calls;
  }

  private List<Value> neededValues(Value value) {
    List<Value> operands =
        value instanceof Value.Nested made
            ? kept(made.held(), needed(made.classId()))
            : value.operands();
    return Lists.concat(List.of(value), Lists.flatMap(operands, this::neededValues));
  }

  /** Classes that only forward to what they hold serve all constructors and parts alike. */
  private void shareIfForwarder(int id) {
    DerivedClass draft = nesting.draft(id);
    if (draft.form() != DerivedClass.Form.RESULTS
        || Lists.any(draft.values(), Value.Nested.class::isInstance)) {
      return;
    }
    DerivedClass derived = pruned(id);
    List<Object> key =
        new ArrayList<>(List.of(derived.type(), derived.held(), derived.typeParameters()));
    for (Implementation method : derived.methods()) {
      // A checked exception is reported with its part, so such a derived class keeps its own parts.
      if (!(method.body() instanceof Body.Invoke invoke)
          || !invoke.forwards()
          || !invoke.calls().get(0).method().thrown().stream()
              .allMatch(
                  thrown ->
                      nesting.calculus().hierarchy().allows(method.goal().thrown(), thrown))) {
        return;
      }
      Call call = invoke.calls().get(0);
      key.add(List.of(method.goal().origin(), call.receiver(), call.method().origin()));
    }
    published.put(id, forwarders.computeIfAbsent(key, unused -> id));
  }

  private DerivedClass pruned(int id) {
    DerivedClass draft = nesting.draft(id);
    BitSet held = needed(id);
    return draft.with(
        kept(draft.held(), held),
        Lists.map(draft.methods(), m -> m.map(invoke -> pruned(invoke, held))));
  }

  private Body pruned(Body.Invoke invoke, BitSet held) {
    BitSet calls = neededCalls(invoke);
    UnaryOperator<Value> renumber = value -> renumbered(value, calls, held);
    return new Body.Invoke(
        Lists.map(kept(invoke.calls(), calls), call -> call.map(renumber)),
        renumber.apply(invoke.result()));
  }

  private Value renumbered(Value value, BitSet calls, BitSet held) {
    if (value instanceof Value.Result result) {
      return new Value.Result(calls.get(0, result.index()).cardinality(), result.type());
    } else if (value instanceof Value.Held field) {
      return new Value.Held(held.get(0, field.index()).cardinality(), field.type());
    }
    Value slim =
        value instanceof Value.Nested made
            ? new Value.Nested(
                published.getOrDefault(made.classId(), made.classId()),
                made.typeArguments(),
                kept(made.held(), needed(made.classId())),
                made.captured(),
                made.type())
            : value;
    return slim.map(operand -> renumbered(operand, calls, held));
  }

  private static <T> List<T> kept(List<T> all, BitSet wanted) {
    return wanted.cardinality() == all.size()
        ? List.copyOf(all)
        : wanted.stream().mapToObj(all::get).toList();
  }
}
