package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** How a method is computed: the coercion from a merge to one wanted method. */
public sealed interface Body {
  /** The implementation that the class would have anyway. */
  enum Kept implements Body {
    INHERITED
  }

  /**
   * Makes the calls in order, and returns the result. Unless it only forwards, null results are
   * checked: all of them give null where {@link DerivedClasses#mayYieldNull} says so, and else any
   * is an error.
   */
  record Invoke(List<Call> calls, Value result) implements Body {
    /** Whether the one call's result is returned as it is. */
    public boolean forwards() {
      return calls.size() == 1 && result instanceof Value.Result;
    }

    public List<Value> values() {
      List<Value> all = new ArrayList<>();
      for (Call call : calls) {
        call.values().forEach(value -> value.flattenInto(all));
      }
      result.flattenInto(all);
      return all;
    }
  }

  /** Runs the first branch whose type the argument has. Null has none. */
  record Dispatch(int parameter, List<Branch> branches) implements Body {}

  /** One case of a sealed argument. */
  record Branch(JavaType type, Body body) {}

  /** The bodies at the ends of the branches, or else this one. */
  default List<Body> leaves() {
    return this instanceof Dispatch dispatch
        ? Lists.flatMap(dispatch.branches(), branch -> branch.body().leaves())
        : List.of(this);
  }

  default List<Invoke> invokes() {
    if (this instanceof Dispatch dispatch) {
      return Lists.flatMap(dispatch.branches(), branch -> branch.body().invokes());
    }
    return this instanceof Invoke invoke ? List.of(invoke) : List.of();
  }

  /** The calls in all branches. */
  default List<Call> calls() {
    return Lists.flatMap(invokes(), Invoke::calls);
  }

  /** The values in all branches, and all that they are computed from. */
  default List<Value> allValues() {
    return Lists.flatMap(invokes(), Invoke::values);
  }

  default Body mapCalls(UnaryOperator<Call> change) {
    return map(invoke -> new Invoke(Lists.map(invoke.calls(), change), invoke.result()));
  }

  default Body map(Function<Invoke, Body> change) {
    if (this instanceof Dispatch dispatch) {
      return new Dispatch(
          dispatch.parameter(),
          Lists.map(dispatch.branches(), b -> new Branch(b.type(), b.body().map(change))));
    }
    return this instanceof Invoke invoke ? change.apply(invoke) : this;
  }
}
