package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.NearMiss;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Inference;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Precedence;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Selection;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Unfolding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Derives a method for fixed argument types: selects methods, and makes the result of theirs. */
final class Invocation {
  private final Nesting nesting;
  private final Calculus calculus;
  private final Precedence precedence;
  private final Scope scope;
  private final Use use;

  Invocation(Nesting nesting, Scope scope, Use use) {
    this.nesting = nesting;
    this.calculus = nesting.calculus();
    this.precedence = nesting.precedence();
    this.scope = scope;
    this.use = use;
  }

  Outcome<Body> derive(List<Candidate> candidates) {
    Overloads.Choice choice = Overloads.choose(calculus, precedence, use, candidates);
    Outcome<Body> outcome =
        choice.torn().isEmpty() ? invoke(choice.selected()) : Outcome.failed(choice.torn().get(0));
    return outcome.faults().isEmpty()
        ? outcome
        : new Outcome.Failed<>(Lists.map(outcome.faults(), f -> seenFromHere(f, choice)));
  }

  private Outcome<Body> invoke(List<Overloads.Selected> selected) {
    int top = selected.stream().mapToInt(one -> one.candidate().level()).max().orElse(Offer.BOTTOM);
    List<Overloads.Selected> rivals =
        Lists.filter(selected, one -> one.candidate().level() == top || one.call().isEmpty());
    boolean shared =
        rivals.size() > 1 && rivals.stream().allMatch(s -> sharesDefault(s, rivals.get(0)));
    if (shared && inherits(rivals.get(0).candidate().method().origin())) {
      return new Outcome.Derived<>(Body.Kept.INHERITED);
    } else if (shared && rivals.stream().map(Overloads.Selected::result).distinct().count() == 1) {
      return onMergedObject(rivals.get(0));
    }
    List<Call> calls = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    for (Overloads.Selected one : selected) {
      Optional<Call> call = one.call();
      Value value =
          call.isPresent()
              ? new Value.Result(calls.size(), call.get().method().result())
              : one.candidate().receiver();
      call.ifPresent(calls::add);
      sources.add(new Source(one.candidate(), value, one.result()));
    }
    return assemble(use.goal().result(), sources).map(result -> new Body.Invoke(calls, result));
  }

  private static boolean sharesDefault(Overloads.Selected one, Overloads.Selected other) {
    Method method = one.candidate().method();
    return method.isDefault()
        && !StoredValue.givesFirstValue(method)
        && one.candidate().form() == Offer.Form.PLAIN
        && one.candidate().leading().isEmpty()
        && method.origin().equals(other.candidate().method().origin());
  }

  private boolean inherits(Method.Origin declaration) {
    Method goal = use.goal();
    return !goal.is(Flag.ABSTRACT)
        && (goal.origin().equals(declaration) || goal.overridden().contains(declaration));
  }

  /** A default method that several inherit runs once, on their merge. */
  private Outcome<Body> onMergedObject(Overloads.Selected first) {
    Call call = first.call().orElseThrow();
    Declared owner =
        calculus.hierarchy().supertype(call.receiver().type(), call.method().owner()).orElseThrow();
    Source result =
        new Source(first.candidate(), new Value.Result(0, call.method().result()), first.result());
    return implementable(owner)
        .map(type -> scope.seenAs(type, call.method().name()))
        .orElseGet(Invocation::missing)
        .map(merged -> new Call(call.part(), merged, call.method(), call.arguments()))
        .then(
            once ->
                assemble(use.goal().result(), List.of(result))
                    .map(value -> new Body.Invoke(List.of(once), value)));
  }

  private Outcome<Value> assemble(JavaType wanted, List<Source> sources) {
    List<Source> giving = Lists.flatMap(sources, source -> wholes(source, wanted));
    List<Source> winners =
        Lists.filter(
            giving, one -> !Lists.any(giving, other -> other.from().beats(one.from(), precedence)));
    List<Source> best = winners.isEmpty() ? giving : winners;
    if (best.size() > 1) {
      return Outcome.failed(new Problem.Ambiguous(Lists.map(best, s -> s.from().way()), ""));
    } else if (best.isEmpty()) {
      return composed(wanted, sources);
    }
    Source whole = best.get(0);
    Outcome<Value> asItIs = new Outcome.Derived<>(whole.value());
    List<Source> above = Lists.filter(sources, s -> s.from().beats(whole.from(), precedence));
    List<Source> layers = Lists.filter(above, s -> s.from().isLayer());
    if (Lists.any(layers, layer -> widens(layer, whole))) {
      return missing();
    } else if (!Lists.any(above, s -> hasSay(s, wanted))) {
      return asItIs;
    }
    Outcome<Value> overridden = composed(wanted, sources);
    return overridden.faults().isEmpty() || Lists.any(layers, layer -> hasSay(layer, wanted))
        ? overridden
        : asItIs;
  }

  /** A layer that returns a supertype of what is below it cannot serve, and must not be skipped. */
  private boolean widens(Source layer, Source below) {
    return layer.type() instanceof Base wide && !wholes(below, wide.java()).isEmpty();
  }

  /** The source itself if it is a whole value of the type, else its components that are. */
  private List<Source> wholes(Source source, JavaType wanted) {
    if (source.type() instanceof Base base && calculus.hierarchy().isBelow(base.java(), wanted)) {
      return List.of(source);
    }
    return Lists.flatMap(components(source), component -> wholes(component, wanted));
  }

  private List<Source> components(Source source) {
    return Lists.map(
        calculus.unfolding().components(source.type()),
        c ->
            new Source(source.from(), new Value.Component(source.value(), c.accessor()), c.type()));
  }

  private Stream<Source> takenApart(Source source) {
    return source.type() instanceof Type.Leaf leaf
            && calculus.unfolding().isIntersection(leaf.java())
        ? components(source).stream().flatMap(this::takenApart)
        : Stream.of(source);
  }

  /** Whether the source has any method or component that the type asks for. */
  private boolean hasSay(Source source, JavaType wanted) {
    List<Unfolding.Component> components = calculus.unfolding().components(new Base(wanted));
    if (!components.isEmpty()) {
      return components.stream()
          .map(component -> component.accessor().result())
          .anyMatch(type -> !wholes(source, type).isEmpty() || hasSay(source, type));
    }
    return Unfolding.isOpenInterface(wanted)
        && Lists.any(
            calculus.java().members().of(wanted),
            m -> Selection.project(calculus, source.type(), m.name()).isPresent());
  }

  private Outcome<Value> composed(JavaType wanted, List<Source> sources) {
    boolean constructs =
        wanted instanceof Declared sort
            && scope.isConstructor(use)
            && nesting.sorts().needsNodes(sort);
    Optional<Declared> made =
        sources.isEmpty() && !constructs ? Optional.empty() : implementable(wanted);
    if (made.isPresent() && calculus.unfolding().isIntersection(wanted)) {
      return Outcome.all(
              Lists.map(
                  calculus.java().members().components(made.get()),
                  accessor -> component(accessor, sources)))
          .map(components -> new Value.Packed(made.get(), components));
    }
    if (made.isEmpty() || !Unfolding.isOpenInterface(wanted)) {
      return missing();
    }
    List<Source> pieces = sources.stream().flatMap(this::takenApart).toList();
    List<Source> useful = Lists.filter(pieces, s -> s.isCase() || hasSay(s, wanted));
    boolean anyRecord =
        Lists.any(
            pieces,
            s -> s.type() instanceof Type.Leaf leaf && Unfolding.isOpenInterface(leaf.java()));
    return useful.isEmpty() && !anyRecord && !constructs
        ? missing()
        : nesting.merge(made.get(), useful, use);
  }

  /** A fault in a component shows on the path as its accessor. */
  private Outcome<Value> component(Method accessor, List<Source> sources) {
    Outcome<Value> outcome = assemble(accessor.result(), sources);
    Use step = new Use(accessor.name(), accessor, List.of());
    return outcome.faults().isEmpty()
        ? outcome
        : new Outcome.Failed<>(Lists.map(outcome.faults(), f -> f.under(step, f.problem())));
  }

  /** The type with a bound in place of each wildcard, if that is a type that can be made. */
  private Optional<Declared> implementable(JavaType type) {
    if (!(Captures.nameable(type) instanceof Declared declared) || type instanceof Variable) {
      return Optional.empty();
    } else if (!Lists.any(declared.allArguments(), Wildcard.class::isInstance)) {
      return Optional.of(declared);
    }
    List<JavaType> arguments =
        Lists.map(Captures.capture(declared).allArguments(), Invocation::witness);
    Substitution chosen = Substitution.of(declared.variables(), arguments);
    return Optional.of(chosen.apply(declared.declaration().type()))
        .filter(
            unused -> Inference.isWithinBounds(calculus.hierarchy(), declared.variables(), chosen))
        .filter(made -> calculus.hierarchy().isSubtype(made, declared));
  }

  private static JavaType witness(JavaType argument) {
    return argument instanceof Variable use && use.variable().isCaptured()
        ? use.variable().lowerBounds().stream()
            .findFirst()
            .orElseGet(() -> Captures.nameable(argument))
        : argument;
  }

  private static Outcome<Value> missing() {
    return Outcome.failed(new Problem.Missing(List.of(), List.of()));
  }

  /** Puts this use on the fault's path, with what is known here about it. */
  private Fault seenFromHere(Fault fault, Overloads.Choice choice) {
    if (fault.problem() instanceof Problem.Missing missing) {
      List<NearMiss> misses = new ArrayList<>(missing.nearMisses());
      choice.refused().stream().filter(miss -> couldHelp(miss, fault)).forEach(misses::add);
      if (fault.path().isEmpty()) {
        choice.selected().stream()
            .filter(selected -> !isWhole(selected))
            .forEach(selected -> misses.add(wrongResult(selected)));
      }
      return fault.under(use, new Problem.Missing(misses, missing.uncovered()));
    } else if (fault.problem() instanceof Problem.Ambiguous ambiguous && !fault.path().isEmpty()) {
      List<Way> ways = Lists.map(ambiguous.ways(), way -> through(way, choice));
      return fault.under(use, new Problem.Ambiguous(ways, ambiguous.note()));
    }
    return fault.under(use, fault.problem());
  }

  private boolean couldHelp(NearMiss miss, Fault fault) {
    return fault.path().isEmpty()
        || scope.candidates(use).stream()
            .filter(
                c ->
                    c.part().equals(miss.part())
                        && c.method().origin().equals(miss.method().origin()))
            .anyMatch(
                c ->
                    Selection.project(calculus, c.type().result(), fault.path().get(0).name())
                        .isPresent());
  }

  private boolean isWhole(Overloads.Selected selected) {
    return selected.result() instanceof Base base
        && calculus.hierarchy().isBelow(base.java(), use.goal().result());
  }

  private NearMiss wrongResult(Overloads.Selected selected) {
    String wanted = use.goal().result().toString();
    return selected
        .candidate()
        .missed(
            selected.result() instanceof Base base
                ? "its result is "
                    + base.java()
                    + ", not "
                    + wanted
                    + whyNotComposed(use.goal().result())
                : "it gives only some methods, and "
                    + wanted
                    + " is no interface that Dovetail can implement");
  }

  private static String whyNotComposed(JavaType wanted) {
    if (wanted instanceof Declared type
        && type.is(Flag.RECORD)
        && type.declaration().componentNames().size() > 1) {
      return " (a record is filled from several results only if it is an @Intersection)";
    }
    return wanted instanceof Declared type && type.is(Flag.SEALED)
        ? " (a sealed type cannot be composed)"
        : "";
  }

  private static Way through(Way inner, Overloads.Choice choice) {
    return choice.selected().stream()
        .map(Overloads.Selected::candidate)
        .filter(
            outer ->
                outer.part().equals(inner.part()) && !outer.type().equals(inner.route().get(0)))
        .findFirst()
        .map(outer -> inner.after(outer.type()))
        .orElse(inner);
  }
}
