package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Unfolding;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Derives wanted methods and views from a merge. This is the one entry for the processor and the
 * runtime: goals, requirements, rebound calls and self types all go through it.
 */
public final class Derivation {
  private final Merged merged;
  private final List<Method> constructors;
  private final DerivedClasses derivedClasses;
  private final Nesting nesting;
  private final Pruning pruning;
  private final Unwrapping unwrapping;
  private final ExceptionCheck exceptions;

  /**
   * Starts a derivation.
   *
   * @param variables the type variables of the composition, which every derived class may use
   * @param derivedClasses where the classes that derived values name are put
   */
  public Derivation(
      Calculus calculus,
      Merged merged,
      List<TypeVariable> variables,
      DerivedClasses derivedClasses) {
    this(calculus, merged, variables, List.of(), derivedClasses);
  }

  /** Starts a derivation for a composition that has these constructors of signatures. */
  public Derivation(
      Calculus calculus,
      Merged merged,
      List<TypeVariable> variables,
      List<Method> constructors,
      DerivedClasses derivedClasses) {
    this.merged = merged;
    this.constructors = constructors;
    this.nesting = new Nesting(calculus, merged.precedence(), variables, derivedClasses);
    this.pruning = new Pruning(nesting, derivedClasses);
    this.unwrapping = new Unwrapping(calculus, derivedClasses);
    this.exceptions = new ExceptionCheck(calculus.hierarchy(), derivedClasses);
    this.derivedClasses = derivedClasses;
  }

  /**
   * Derives a method. One that has a body already gives {@link Body.Kept#INHERITED} where nothing
   * in the merge gives it.
   *
   * @param name what the merge calls the method
   * @param usable which offers of that name may serve it
   */
  public Outcome<Body> method(String name, Method goal, Predicate<Offer> usable) {
    Use use = new Use(name, goal, goal.parameterTypes());
    return withinLimits(
            List.of(use), () -> Dispatching.derive(nesting, new Whole(usable), name, goal))
        .map(body -> pruning.prune(body).map(unwrapping::apply))
        .then(body -> unless(exceptions.of(name, new Implementation(goal, body)), body));
  }

  /** Whether an argument of the type can be handed to the parameter. */
  public static boolean passes(Calculus calculus, JavaType type, JavaType parameter) {
    return new Arguments(calculus).pass(new Value.Argument(0, type), parameter).isPresent();
  }

  /** Whether a view can have the type: an interface that is neither sealed nor has wildcards. */
  public static boolean canView(JavaType type) {
    return Unfolding.isOpenInterface(type)
        && !Lists.any(((Declared) type).arguments(), Wildcard.class::isInstance);
  }

  /** Derives the merge as an object of a type that passes {@link #canView}. */
  public Outcome<Value.Nested> view(Declared type) {
    return withinLimits(List.of(), () -> nesting.view(type, new Whole(offer -> true), ""))
        .map(value -> (Value.Nested) pruning.prune(value))
        .map(this::unwrapInside)
        .then(view -> unless(exceptions.of(view), view));
  }

  private Value.Nested unwrapInside(Value.Nested view) {
    DerivedClass derived = derivedClasses.get(view.classId());
    List<Implementation> methods = Lists.map(derived.methods(), m -> m.map(unwrapping::apply));
    derivedClasses.put(view.classId(), derived.with(derived.held(), methods));
    return view;
  }

  private <T> Outcome<T> withinLimits(List<Use> path, Supplier<Outcome<T>> derive) {
    nesting.begin();
    try {
      return derive.get();
    } catch (Limits.Exceeded exceeded) {
      List<Use> where = path.isEmpty() ? nesting.outermost() : path;
      nesting.abandon();
      return new Outcome.Failed<>(List.of(new Fault(where, new Problem.Limit(exceeded.what()))));
    }
  }

  private static <T> Outcome<T> unless(List<Fault> faults, T value) {
    return faults.isEmpty() ? new Outcome.Derived<>(value) : new Outcome.Failed<>(faults);
  }

  private final class Whole implements Scope {
    private final Predicate<Offer> usable;

    Whole(Predicate<Offer> usable) {
      this.usable = usable;
    }

    @Override
    public List<Candidate> candidates(Use use) {
      Predicate<Offer> serves =
          offer -> (use.goal().is(Flag.ABSTRACT) || !offer.isOnRequest()) && usable.test(offer);
      return Lists.map(Lists.filter(merged.named(use.name()), serves), Candidate::of);
    }

    @Override
    public Outcome<Value> seenAs(Declared type, String running) {
      String unlayered = Lists.any(merged.named(running), Offer::isLayer) ? running : "";
      return nesting.view(
          type, new Whole(offer -> !offer.isLayer() || !offer.name().equals(unlayered)), unlayered);
    }

    @Override
    public boolean isConstructor(Use use) {
      return use.goal().needsBody()
          && Lists.any(
              constructors,
              c -> c.name().equals(use.name()) && Members.sameParameters(c, use.goal()));
    }

    @Override
    public Scope below(int level) {
      return new Whole(usable.and(offer -> offer.level() < level));
    }
  }
}
