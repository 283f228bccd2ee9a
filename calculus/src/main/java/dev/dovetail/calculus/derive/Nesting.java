package dev.dovetail.calculus.derive;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Precedence;
import dev.dovetail.calculus.relation.Calculus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nested composition: derives each method of an interface, and remembers the resulting derived
 * class. A derived class that is still being derived counts as derived, which is what ends
 * recursive types.
 */
final class Nesting {
  private static final int MOST_FAULTS = 200;

  private final Calculus calculus;
  private final Precedence precedence;
  private final Sorts sorts;
  private final List<TypeVariable> fixed;
  private final DerivedClasses derivedClasses;
  private final Map<List<?>, Outcome<Integer>> known = new HashMap<>();
  private final Map<Integer, DerivedClass> drafts = new HashMap<>();
  private final List<List<?>> assumed = new ArrayList<>();
  private List<Use> outermost = List.of();
  private int depth;
  private int started;

  Nesting(
      Calculus calculus,
      Precedence precedence,
      List<TypeVariable> fixed,
      DerivedClasses derivedClasses) {
    this.calculus = calculus;
    this.precedence = precedence;
    this.sorts = new Sorts(calculus.java());
    this.fixed = fixed;
    this.derivedClasses = derivedClasses;
  }

  Calculus calculus() {
    return calculus;
  }

  Precedence precedence() {
    return precedence;
  }

  Sorts sorts() {
    return sorts;
  }

  /** A derived class as derived, before the sources that contribute nothing are pruned. */
  DerivedClass draft(int id) {
    return requireNonNull(drafts.get(id));
  }

  /** Starts on a goal: all that was derived so far stands. */
  void begin() {
    assumed.clear();
    depth = 0;
    started = 0;
  }

  /**
   * Forgets what was derived since {@link #begin}, which may rest on an unfinished derived class.
   */
  void abandon() {
    forgetSince(0);
  }

  /** The method of the outermost derived class that was being derived last, as a path. */
  List<Use> outermost() {
    return outermost;
  }

  /**
   * The whole merge as an object of the interface.
   *
   * @param unlayered the name whose layers the scope leaves out, or empty
   */
  Outcome<Value> view(Declared type, Scope scope, String unlayered) {
    DerivedClass outline =
        new DerivedClass(
            DerivedClass.Form.VIEW, List.of(), type, List.of(), "", List.of(), List.of());
    return once(List.of(type, unlayered), () -> implement(outline, scope))
        .map(id -> new Value.Nested(id, List.of(), List.of(), List.of(), type));
  }

  /**
   * The sources as one object of the interface. With a case among them, or for one of the {@link
   * Sorts}, it is a node of the use.
   */
  Outcome<Value> merge(Declared type, List<Source> sources, Use use) {
    if (!Lists.any(sources, Source::isCase) && !sorts.needsNodes(type)) {
      return merge(type, sources, "", List.of(), List.of());
    }
    List<Method.Parameter> parameters =
        IntStream.range(0, use.arguments().size())
            .mapToObj(i -> use.goal().parameters().get(i).with(use.arguments().get(i)))
            .toList();
    return merge(type, sources, use.name(), parameters, Overloads.arguments(use));
  }

  Outcome<Value> merge(
      Declared type,
      List<Source> sources,
      String constructor,
      List<Method.Parameter> parameters,
      List<Value> captured) {
    if (sources.size() > Limits.MERGED_RESULTS) {
      throw Limits.Exceeded.growth();
    }
    List<Value> held =
        sources.stream().filter(source -> !source.isCase()).map(Source::value).toList();
    List<JavaType> named = new ArrayList<>(List.of(type));
    Stream.concat(held.stream(), captured.stream()).forEach(value -> named.add(value.type()));
    List<TypeVariable> free = Lists.filter(FreeVariables.of(named), v -> !fixed.contains(v));
    Substitution canonical = calculus.freeVariables().canonical(free);
    List<?> key =
        List.of(
            canonical.apply(named),
            Lists.map(free, variable -> canonical.apply(variable.bounds())),
            Lists.map(
                sources,
                s ->
                    List.of(
                        s.part(),
                        s.from().form(),
                        s.from().level(),
                        s.type().substitute(canonical))),
            constructor);
    Supplier<Outcome<DerivedClass>> derive =
        () -> {
          List<TypeVariable> own = Substitution.NONE.copies(free);
          Substitution inside = Substitution.renaming(free, own);
          DerivedClass outline =
              new DerivedClass(
                  constructor.isEmpty() ? DerivedClass.Form.RESULTS : DerivedClass.Form.NODE,
                  own,
                  inside.apply(type),
                  Lists.map(held, value -> inside.apply(value.type())),
                  constructor,
                  Lists.map(parameters, p -> p.with(inside.apply(p.type()))),
                  List.of());
          return implement(outline, Inside.of(this, outline, sources, inside));
        };
    return once(key, derive)
        .map(id -> new Value.Nested(id, Substitution.uses(free), held, captured, type));
  }

  private Outcome<Integer> once(List<?> key, Supplier<Outcome<DerivedClass>> derive) {
    Outcome<Integer> earlier = known.get(key);
    if (earlier != null) {
      return earlier;
    } else if (++depth > Limits.DEPTH || ++started > Limits.RESULT_TYPES + Limits.BRANCHES) {
      throw Limits.Exceeded.growth();
    }
    int id = derivedClasses.reserve();
    int mark = assumed.size();
    known.put(key, new Outcome.Derived<>(id));
    assumed.add(key);
    Outcome<DerivedClass> outcome = derive.get();
    depth--;
    outcome.way().ifPresentOrElse(derived -> drafts.put(id, derived), () -> forgetSince(mark));
    known.put(key, outcome.map(derived -> id));
    return outcome.map(derived -> id);
  }

  /** A success may have leaned on the derived class that failed. A failure stands in any case. */
  private void forgetSince(int mark) {
    List<List<?>> since = assumed.subList(mark, assumed.size());
    since.forEach(known::remove);
    since.clear();
  }

  private Outcome<DerivedClass> implement(DerivedClass outline, Scope scope) {
    List<Implementation> methods = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (Method goal : calculus.java().overridable(outline.type())) {
      if (isLeftToNode(outline, scope, goal)) {
        continue;
      }
      deriveInto(faults, scope, goal)
          .filter(body -> !body.equals(Body.Kept.INHERITED))
          .ifPresent(body -> methods.add(new Implementation(goal, body)));
    }
    Set<List<Object>> helped = new HashSet<>();
    for (int i = 0; outline.form() == DerivedClass.Form.NODE && i < methods.size(); i++) {
      for (Value value : methods.get(i).body().allValues()) {
        if (value instanceof Value.Below below
            && helped.add(List.of(below.operation().origin(), below.level()))) {
          deriveInto(faults, scope.below(below.level()), below.operation())
              .ifPresent(
                  body -> methods.add(new Implementation(below.operation(), body, below.level())));
        }
      }
    }
    return faults.isEmpty()
        ? new Outcome.Derived<>(outline.with(outline.held(), methods))
        : new Outcome.Failed<>(faults);
  }

  /**
   * A case for what a node has by itself is derived all the same, so that the host can refuse it.
   */
  private boolean isLeftToNode(DerivedClass outline, Scope scope, Method goal) {
    return outline.form() == DerivedClass.Form.NODE
        && sorts.isBuiltIn(outline.type(), goal)
        && !Lists.any(
            scope.candidates(new Use(goal.name(), goal, goal.parameterTypes())),
            c ->
                c.receiver() instanceof Value.PartObject
                    && c.type().parameters().size() == goal.arity());
  }

  private Optional<Body> deriveInto(List<Fault> faults, Scope scope, Method goal) {
    if (depth == 1) {
      outermost = List.of(new Use(goal.name(), goal, goal.parameterTypes()));
    }
    Outcome<Body> outcome = Dispatching.derive(this, scope, goal.name(), goal);
    outcome.faults().stream().limit(Math.max(0, MOST_FAULTS - faults.size())).forEach(faults::add);
    return outcome.way();
  }
}
