package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Outcome;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A method that a generated class defines.
 *
 * @param name what the merge calls it
 * @param outcome how it is computed, or why it cannot be
 */
public record Definition(Purpose purpose, String name, Method goal, Outcome<Body> outcome) {
  /** Why the class defines the method. */
  public enum Purpose {
    GOAL,
    REQUIREMENT,
    /** A trait's own method, which the merge replaces. */
    REBOUND,
    /** A {@code @Super} method. */
    BELOW,
    /** A trait's own method, which nothing replaces unless a subclass of the user's class does. */
    OVERRIDABLE,
    /**
     * A trait's own method, which another trait's replaces only if their ancestor has gained state.
     */
    TWIN,
    ACCESSOR,
    SELF;

    /** Whether the trait keeps its own method, as long as nothing changes after the compilation. */
    public boolean isPrecaution() {
      return this == OVERRIDABLE || this == TWIN;
    }
  }

  /** The body, in a plan without faults. */
  public Body body() {
    return outcome.way().orElseThrow();
  }

  /** The method and its body, in a plan without faults. */
  public Implementation implementation() {
    return new Implementation(goal, body());
  }

  public static Definition returning(Purpose purpose, Method goal, Outcome<? extends Value> value) {
    return new Definition(
        purpose, goal.name(), goal, value.map(result -> new Body.Invoke(List.of(), result)));
  }

  /** Hands the method's arguments to the same method of the receiver. */
  public static Definition forwarding(Purpose purpose, Method method, Part part, Value receiver) {
    List<Value> arguments = new ArrayList<>();
    method
        .parameterTypes()
        .forEach(type -> arguments.add(new Value.Argument(arguments.size(), type)));
    Call call = new Call(part, receiver, method, List.copyOf(arguments));
    return new Definition(
        purpose,
        method.name(),
        method,
        new Outcome.Derived<>(
            new Body.Invoke(List.of(call), new Value.Result(0, method.result()))));
  }

  public Definition with(Outcome<Body> newOutcome) {
    return new Definition(purpose, name, goal, newOutcome);
  }

  /** The one call whose result the method returns as it is, if that is all that it does. */
  public Optional<Call> forwardedCall() {
    return outcome
        .way()
        .filter(body -> body instanceof Body.Invoke invoke && invoke.forwards())
        .map(body -> body.calls().get(0));
  }

  /** Whether the method only calls the one that it overrides, and has no annotation to repeat. */
  public boolean changesNothing() {
    return !goal.is(Flag.CONTRADICTORY)
        && goal.annotations().uses().isEmpty()
        && !Lists.any(goal.parameters(), parameter -> !parameter.annotations().uses().isEmpty())
        && forwardedCall()
            .filter(
                call ->
                    InheritedMethods.isReceiver(call.receiver())
                        && call.method().origin().equals(goal.origin()))
            .isPresent();
  }
}
