package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a derivation gives: its one way, or why it has none. */
public sealed interface Outcome<T> {
  /** The one way. */
  record Derived<T>(T value) implements Outcome<T> {}

  /** At least one fault. */
  record Failed<T>(List<Fault> faults) implements Outcome<T> {}

  static <T> Outcome<T> failed(Problem problem) {
    return new Failed<>(List.of(Fault.here(problem)));
  }

  default List<Fault> faults() {
    return List.of();
  }

  default Optional<T> way() {
    return this instanceof Derived<T> derived ? Optional.of(derived.value()) : Optional.empty();
  }

  default <R> Outcome<R> then(Function<T, Outcome<R>> next) {
    return this instanceof Derived<T> derived
        ? next.apply(derived.value())
        : new Failed<>(faults());
  }

  default <R> Outcome<R> map(Function<T, R> change) {
    return then(value -> new Derived<>(change.apply(value)));
  }

  /** All the values, or else all the faults. */
  static <T> Outcome<List<T>> all(List<Outcome<T>> outcomes) {
    List<Fault> faults = outcomes.stream().flatMap(o -> o.faults().stream()).toList();
    return faults.isEmpty()
        ? new Derived<>(outcomes.stream().flatMap(o -> o.way().stream()).toList())
        : new Failed<>(faults);
  }
}
