package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.NearMiss;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Precedence;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Guarded;
import dev.dovetail.calculus.relation.Instantiation;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Rest;
import dev.dovetail.calculus.relation.Unfolding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Selects, for one use, the candidates that accept its arguments. */
final class Overloads {
  /**
   * A candidate that accepts the arguments.
   *
   * @param call how it is called; empty for a case, which waits
   * @param looseness 0 by subtyping, 1 with boxing, 2 with components or views
   */
  record Selected(Candidate candidate, Optional<Call> call, Type result, int looseness) {}

  /** The selected candidates in part order, those refused, and why no choice can be made. */
  record Choice(List<Selected> selected, List<NearMiss> refused, List<Problem> torn) {}

  private final Calculus calculus;
  private final Precedence precedence;
  private final Arguments passing;
  private final Use use;
  private final List<Value> arguments;
  private final List<Type> argumentTypes;
  private final List<NearMiss> refused = new ArrayList<>();
  private final List<Problem> torn = new ArrayList<>();

  private Overloads(Calculus calculus, Precedence precedence, Use use) {
    this.calculus = calculus;
    this.precedence = precedence;
    this.passing = new Arguments(calculus);
    this.use = use;
    this.arguments = arguments(use);
    this.argumentTypes = Type.bases(use.arguments());
  }

  static List<Value> arguments(Use use) {
    List<Value> arguments = new ArrayList<>();
    use.arguments().forEach(type -> arguments.add(new Value.Argument(arguments.size(), type)));
    return List.copyOf(arguments);
  }

  static Choice choose(
      Calculus calculus, Precedence precedence, Use use, List<Candidate> candidates) {
    Overloads overloads = new Overloads(calculus, precedence, use);
    List<Selected> accepted = new ArrayList<>();
    candidates.forEach(candidate -> overloads.accept(candidate).ifPresent(accepted::add));
    List<Selected> best =
        accepted.size() < 2
            ? accepted
            : Lists.filter(
                accepted, one -> !Lists.any(accepted, other -> overloads.hides(other, one)));
    return new Choice(best, overloads.refused, overloads.torn);
  }

  /** Inside one part Java's overload resolution decides; glue yields only to a closer fit. */
  private boolean hides(Selected better, Selected worse) {
    Candidate one = better.candidate();
    Candidate other = worse.candidate();
    boolean rivals =
        one.receiver().equals(other.receiver()) || precedence.isGlueFor(other.part(), one.part());
    if (!rivals || one.equals(other)) {
      return false;
    }
    return better.looseness() != worse.looseness()
        ? better.looseness() < worse.looseness()
        : takesAllOf(other, one) && !takesAllOf(one, other);
  }

  private boolean takesAllOf(Candidate wide, Candidate narrow) {
    return calculus.subtyping().accept(wide.type(), narrow.type().parameters()).isPresent();
  }

  private Optional<Selected> accept(Candidate candidate) {
    Optional<Arrow> applied = calculus.passing().accept(candidate.type(), argumentTypes);
    if (candidate.type().parameters().size() != arguments.size()) {
      refused.add(candidate.missed("its number of parameters differs"));
      return Optional.empty();
    } else if (candidate.form() != Offer.Form.PLAIN) {
      if (applied.isEmpty()) {
        refuse(candidate, childrenOf(candidate), arguments);
      }
      return applied.map(
          a -> new Selected(candidate, Optional.empty(), candidate.type().result(), looseness(a)));
    }
    List<Value> all = Lists.concat(candidate.leading(), arguments);
    Optional<Call> call = applied.flatMap(unused -> call(candidate, all));
    if (call.isEmpty()) {
      refuse(candidate, candidate.method().parameters(), all);
      if (applied.isPresent() && candidate.isLayer() && !candidate.leading().isEmpty()) {
        // The case is meant for this node, so the parts below must not serve in its place.
        torn.add(new Problem.Missing(List.of(), List.of()));
      }
    }
    return call.map(
        c -> new Selected(candidate, call, result(candidate, c), looseness(applied.orElseThrow())));
  }

  private static List<Method.Parameter> childrenOf(Candidate waiting) {
    List<Method.Parameter> declared = waiting.method().parameters();
    int first = Offer.leadingParameters(waiting.method());
    List<Type> children = waiting.type().parameters();
    return IntStream.range(0, children.size())
        .mapToObj(
            i ->
                waiting.form() == Offer.Form.CASE
                    ? declared.get(first + i)
                    : new Method.Parameter(
                        "" + (i + 1), ((Base) children.get(i)).java(), Annotations.NONE))
        .toList();
  }

  private Optional<Call> call(Candidate candidate, List<Value> values) {
    Method method = candidate.method();
    List<Type> types = Type.bases(Lists.map(values, Value::type));
    if (method.typeParameters().isEmpty()) {
      return call(candidate, method, values, types);
    }
    Instantiation instantiation = calculus.instantiation();
    List<Call> calls = new ArrayList<>();
    for (List<Type> given : instantiation.readings(Arrow.of(method), types).toList()) {
      instantiation
          .proposals(Arrow.of(method), given, Arrow.of(use.goal()))
          .forEach(
              solution ->
                  call(candidate, method.map(List.of(), solution::apply), values, given)
                      .ifPresent(calls::add));
    }
    return calls.stream()
        .filter(call -> calculus.hierarchy().isBelow(call.method().result(), use.goal().result()))
        .findFirst()
        .or(() -> calls.stream().findFirst());
  }

  private Optional<Call> call(
      Candidate candidate, Method method, List<Value> values, List<Type> given) {
    List<Value> passed = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      JavaType parameter = method.parameters().get(i).type();
      boolean asItIs = calculus.hierarchy().isBelow(((Base) given.get(i)).java(), parameter);
      (asItIs ? Optional.of(values.get(i)) : passing.pass(values.get(i), parameter))
          .ifPresent(passed::add);
    }
    Method nameable =
        method.with(nameable(method.result()), Lists.map(method.thrown(), Captures::nameable));
    return passed.size() == values.size()
        ? Optional.of(new Call(candidate.part(), candidate.receiver(), nameable, passed))
        : Optional.empty();
  }

  private JavaType nameable(JavaType result) {
    return Captures.isNameable(result)
        ? result
        : calculus.hierarchy().nameable(result, usefulAs(use.goal().result()));
  }

  /** The types at which a result is the wanted one, a component of it, or has methods for it. */
  private List<JavaType> usefulAs(JavaType wanted) {
    List<JavaType> pieces =
        Unfolding.isOpenInterface(wanted)
            ? List.copyOf(calculus.hierarchy().supertypes(wanted))
            : Lists.flatMap(
                calculus.unfolding().components(new Base(wanted)),
                component -> usefulAs(component.accessor().result()));
    return Lists.concat(List.of(wanted), pieces);
  }

  /** The call's result, less what type difference took out of the declared one. */
  private static Type result(Candidate candidate, Call call) {
    JavaType result = call.method().result();
    return candidate.type().result() instanceof Rest rest
        ? new Rest(result, rest.removed())
        : new Base(result);
  }

  private int looseness(Arrow applied) {
    int looseness = 0;
    for (int i = 0; i < arguments.size(); i++) {
      JavaType parameter = ((Base) applied.parameters().get(i)).java();
      JavaType argument = use.arguments().get(i);
      if (!calculus.hierarchy().isSubtype(argument, parameter)) {
        looseness = Math.max(looseness, calculus.hierarchy().isBelow(argument, parameter) ? 1 : 2);
      }
    }
    return looseness;
  }

  private void refuse(Candidate candidate, List<Method.Parameter> parameters, List<Value> values) {
    List<TypeVariable> generics = candidate.type().generics();
    Optional<String> several = Optional.empty();
    for (int i = 0; i < values.size(); i++) {
      JavaType type = values.get(i).type();
      Method.Parameter parameter = parameters.get(i);
      List<JavaType> demands =
          parameter.type() instanceof Variable open && generics.contains(open.variable())
              ? open.variable().bounds()
              : List.of(parameter.type());
      for (JavaType demand : demands) {
        JavaType wanted = demand.mentionsAny(generics) ? demand.erasure() : demand;
        if (passing.cast(type, wanted) == Guarded.Cast.Plain.SEVERAL_WAYS) {
          several =
              Optional.of(
                  "Several components of %s fit the parameter %s %s."
                      .formatted(type, wanted, parameter.name()));
        } else if (passing.pass(values.get(i), wanted).isEmpty()) {
          refused.add(
              candidate.missed(
                  NearMiss.PARAMETER + parameter.name() + ", " + passing.refusal(type, wanted)));
          return;
        }
      }
    }
    several.ifPresentOrElse(
        note -> torn.add(new Problem.Ambiguous(List.of(candidate.way()), note)),
        () -> refused.add(candidate.missed("no type arguments make it take these arguments")));
  }
}
