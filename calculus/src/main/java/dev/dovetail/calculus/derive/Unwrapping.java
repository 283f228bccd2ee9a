package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Calculus;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands an algebra its own result for a child, in place of the merged object around it, where the
 * algebra could not tell the two apart by any method of its parameter's type.
 */
final class Unwrapping {
  private final Calculus calculus;
  private final DerivedClasses derivedClasses;

  Unwrapping(Calculus calculus, DerivedClasses derivedClasses) {
    this.calculus = calculus;
    this.derivedClasses = derivedClasses;
  }

  Body apply(Body.Invoke invoke) {
    if (!(invoke.result() instanceof Value.Nested made)) {
      return invoke;
    }
    DerivedClass derived = derivedClasses.get(made.classId());
    if (derived.form() != DerivedClass.Form.RESULTS
        || !FreeVariables.of(derived.held()).isEmpty()
        || !FreeVariables.of(List.of(derived.type())).isEmpty()) {
      return invoke;
    }
    List<Call> calls = new ArrayList<>(invoke.calls());
    for (int held = 0; held < made.held().size(); held++) {
      if (made.held().get(held) instanceof Value.Result result) {
        calls.set(result.index(), unwrapped(calls.get(result.index()), made.classId(), held));
      }
    }
    return new Body.Invoke(List.copyOf(calls), made);
  }

  private Call unwrapped(Call call, int id, int held) {
    DerivedClass derived = derivedClasses.get(id);
    List<Value> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      Value argument = arguments.get(i);
      JavaType parameter = call.method().parameterTypes().get(i);
      if (argument instanceof Value.Argument
          && argument.type().equals(derived.type())
          && standsIn(derived, held, parameter)) {
        arguments.set(i, new Value.Unwrapped(argument, id, held, parameter));
      }
    }
    return new Call(call.part(), call.receiver(), call.method(), List.copyOf(arguments));
  }

  private boolean standsIn(DerivedClass derived, int held, JavaType parameter) {
    JavaType own = derived.held().get(held);
    List<Method> methods = calculus.java().members().of(parameter);
    return own.equals(parameter)
        && !methods.isEmpty()
        && methods.stream()
            .allMatch(method -> Lists.any(derived.methods(), m -> forwardsTo(m, held, method)));
  }

  private static boolean forwardsTo(Implementation method, int held, Method target) {
    return (method.goal().origin().equals(target.origin())
            || method.goal().overridden().contains(target.origin()))
        && method.body() instanceof Body.Invoke invoke
        && invoke.forwards()
        && invoke.calls().get(0).receiver() instanceof Value.Held receiver
        && receiver.index() == held
        && invoke.calls().get(0).method().origin().equals(target.origin());
  }
}
