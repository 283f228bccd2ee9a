package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.java.JavaType;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** How a method is computed: the coercion from a merge to one wanted method. */
public sealed interface Body {
  /** The implementation that the class would have anyway. */
  enum Kept implements Body {
    INHERITED
  }

  /**
   * Makes the calls in order, and returns the result. Unless it only forwards, null results are
   * checked: all of them give null where {@link Shapes#mayYieldNull} says so, and else any is an
   * error.
   */
  record Invoke(List<Call> calls, Value result) implements Body {
    /** Whether the one call's result is returned as it is. */
    public boolean forwards() {
      return calls.size() == 1 && result instanceof Value.Result;
    }

    public Stream<Value> values() {
      return Stream.concat(calls.stream().flatMap(Call::values), Stream.of(result))
          .flatMap(Value::flattened);
    }
  }

  /** Runs the first branch whose type the argument has. Null has none. */
  record Dispatch(int parameter, List<Branch> branches) implements Body {}

  /** One case of a sealed argument. */
  record Branch(JavaType type, Body body) {}

  /** The bodies at the ends of the branches, or else this one. */
  default Stream<Body> leaves() {
    return this instanceof Dispatch dispatch
        ? dispatch.branches().stream().flatMap(branch -> branch.body().leaves())
        : Stream.of(this);
  }

  default Stream<Invoke> invokes() {
    return leaves().filter(Invoke.class::isInstance).map(Invoke.class::cast);
  }

  default Body map(Function<Invoke, Body> change) {
    if (this instanceof Dispatch dispatch) {
      return new Dispatch(
          dispatch.parameter(),
          dispatch.branches().stream()
              .map(b -> new Branch(b.type(), b.body().map(change)))
              .toList());
    }
    return this instanceof Invoke invoke ? change.apply(invoke) : this;
  }
}
