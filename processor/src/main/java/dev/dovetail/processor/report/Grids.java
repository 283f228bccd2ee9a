package dev.dovetail.processor.report;

import static java.util.stream.Collectors.toSet;

import dev.dovetail.Signature;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Precedence;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Selection;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Unfolding;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.report.Answer.Contributor;
import dev.dovetail.processor.report.Answer.Status;
import dev.dovetail.processor.report.Page.Grid;
import dev.dovetail.processor.report.Page.GridRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lays out constructors x operations, one grid for each sort. */
final class Grids {
  private static final int MOST_CELLS = 50_000;

  private final ClassPlan plan;
  private final Calculus calculus;
  private final Goal goal;
  private final Contributors contributors;
  private final Failures failures;
  private final Map<JavaClass, Set<Method.Origin>> constructorsByOwner = new HashMap<>();
  private final Set<Method.Origin> drawn = new HashSet<>();
  private final List<Grid> grids = new ArrayList<>();

  Grids(
      ClassPlan plan, Calculus calculus, Goal goal, Contributors contributors, Failures failures) {
    this.plan = plan;
    this.calculus = calculus;
    this.goal = goal;
    this.contributors = contributors;
    this.failures = failures;
    Map<JavaType, List<Method>> bySort = new LinkedHashMap<>();
    for (Method method : goal.methods()) {
      if (Unfolding.isOpenInterface(method.result()) && isConstructor(method)) {
        bySort.computeIfAbsent(method.result(), unused -> new ArrayList<>()).add(method);
      }
    }
    bySort.forEach((sort, constructors) -> add((Declared) sort, constructors));
  }

  List<Grid> all() {
    return List.copyOf(grids);
  }

  boolean shows(Method constructor) {
    return drawn.contains(constructor.origin());
  }

  private boolean isConstructor(Method method) {
    return Stream.concat(Stream.of(method.origin()), method.overridden().stream())
        .anyMatch(
            origin ->
                constructorsByOwner
                    .computeIfAbsent(origin.owner(), Grids::constructorsOf)
                    .contains(origin));
  }

  /**
   * An interface is an algebra if each of its abstract methods returns one of its type parameters.
   * The JDK's, such as {@code Supplier}, are not meant as languages.
   */
  private static Set<Method.Origin> constructorsOf(JavaClass owner) {
    List<Method> declared = owner.methods().stream().filter(Method::needsBody).toList();
    boolean algebra =
        owner.is(Flag.INTERFACE)
            && !owner.name().packageName().startsWith("java.")
            && declared.stream().allMatch(m -> owner.type().arguments().contains(m.result()));
    return algebra || ClassDeclaration.of(owner).has(Signature.class)
        ? declared.stream().map(Method::origin).collect(toSet())
        : Set.of();
  }

  private void add(Declared sort, List<Method> constructors) {
    List<Method> operations = operations(sort, constructors);
    if (operations.isEmpty()) {
      return;
    }
    // Where not all rows fit, the failed ones are the last to go.
    constructors.stream()
        .sorted(Comparator.comparing(constructor -> failuresOf(constructor).isEmpty()))
        .limit(Math.max(1, MOST_CELLS / operations.size()))
        .forEach(constructor -> drawn.add(constructor.origin()));
    List<GridRow> rows =
        constructors.stream()
            .filter(this::shows)
            .map(constructor -> new GridRow(constructor.head(), cells(constructor, operations)))
            .toList();
    List<String> heads = operations.stream().map(Method::head).toList();
    grids.add(new Grid(sort.toString(), heads, rows, constructors.size() - rows.size()));
  }

  /** The sort's abstract methods, and those with a body that some constructor defines anew. */
  private List<Method> operations(Declared sort, List<Method> constructors) {
    Set<Method.Origin> defined = new HashSet<>();
    for (Method constructor : constructors) {
      failuresOf(constructor).stream()
          .flatMap(failure -> failure.path().stream().limit(1))
          .forEach(use -> defined.add(use.goal().origin()));
      goal.definitionOf(constructor).flatMap(definition -> definition.outcome().way()).stream()
          .flatMap(body -> body.invokes().stream())
          .flatMap(invoke -> methodsOfResult(invoke).stream())
          .forEach(method -> defined.add(method.goal().origin()));
    }
    return calculus.java().overridable(sort).stream()
        .filter(method -> method.needsBody() || defined.contains(method.origin()))
        .toList();
  }

  private List<Implementation> methodsOfResult(Body.Invoke invoke) {
    return invoke.result() instanceof Value.Nested made
        ? plan.derivedClasses().get(made.classId()).methods()
        : List.of();
  }

  private List<Failures.Failure> failuresOf(Method constructor) {
    return goal.definitionOf(constructor).map(failures::of).orElse(List.of());
  }

  private List<Answer> cells(Method constructor, List<Method> operations) {
    Optional<Definition> definition = goal.definitionOf(constructor);
    if (definition.isEmpty()) {
      return operations.stream().map(unused -> goal.underived(constructor)).toList();
    }
    List<Failures.Failure> failed = failures.of(definition.get());
    Function<Method, List<Contributor>> given =
        definition.get().outcome().way().map(this::derived).orElseGet(() -> selected(constructor));
    return operations.stream()
        .map(
            operation ->
                failureOf(operation, failed)
                    .orElseGet(() -> cell(operation, given.apply(operation))))
        .toList();
  }

  private static Answer cell(Method operation, List<Contributor> parts) {
    if (!parts.isEmpty()) {
      return Answer.from(parts).brief();
    }
    return operation.needsBody()
        ? new Answer(Status.MISSING, List.of(), "")
        : Answer.saying("default");
  }

  /** A failure in the cell, or else one of its whole row. */
  private static Optional<Answer> failureOf(Method operation, List<Failures.Failure> failed) {
    Stream<Answer> own =
        failed.stream()
            .filter(f -> !f.path().isEmpty() && isCallOf(f.path().get(0), operation))
            .map(f -> f.path().size() > 1 ? f.answer().noting("at " + f.label()) : f.answer());
    Stream<Answer> row =
        failed.stream()
            .filter(failure -> failure.path().isEmpty() && operation.needsBody())
            .map(Failures.Failure::answer);
    return Stream.concat(own, row).findFirst();
  }

  private static boolean isCallOf(Use use, Method operation) {
    return use.goal().origin().equals(operation.origin())
        || (use.name().equals(operation.name())
            && use.arguments().equals(operation.parameterTypes()));
  }

  /**
   * The cells of a constructor that was derived: each branch gives a derived class or a part's
   * result.
   */
  private Function<Method, List<Contributor>> derived(Body body) {
    Map<Method.Origin, List<Contributor>> byOperation = new HashMap<>();
    List<Contributor> whole = new ArrayList<>();
    for (Body.Invoke invoke : body.invokes()) {
      if (invoke.result() instanceof Value.Nested made) {
        Contributors.Holdings held = contributors.inside(made, invoke, Contributors.Holdings.NONE);
        for (Implementation method : methodsOfResult(invoke)) {
          byOperation
              .computeIfAbsent(method.goal().origin(), unused -> new ArrayList<>())
              .addAll(contributors.of(method.body(), held));
        }
      } else {
        whole.addAll(contributors.of(invoke, Contributors.Holdings.NONE));
      }
    }
    return operation ->
        Stream.concat(
                whole.stream(), byOperation.getOrDefault(operation.origin(), List.of()).stream())
            .toList();
  }

  /**
   * A constructor that failed has no derived class. Its faults name the cells that failed, so each
   * other cell has a way, and selection on the merge finds whose it is.
   */
  private Function<Method, List<Contributor>> selected(Method constructor) {
    List<Offer> offers =
        taking(constructor, plan.merged().named(constructor.name()), o -> List.of(o.type()));
    return operation -> {
      List<Offer> having =
          taking(
              operation,
              offers.stream()
                  .filter(offer -> offer.form() != Offer.Form.PLAIN || !isKept(operation))
                  .toList(),
              offer -> Selection.methods(calculus, offer.type().result(), operation.name()));
      Precedence precedence = plan.merged().precedence();
      return having.stream()
          .filter(
              offer ->
                  having.stream()
                      .noneMatch(
                          o ->
                              o.standsBeside(offer)
                                  ? precedence.wins(o.part(), offer.part())
                                  : o.level() > offer.level() && !o.isLayer()))
          .sorted(Comparator.comparingInt(Offer::level).reversed())
          .map(offer -> contributors.of(offer.part(), offer.method()))
          .toList();
    };
  }

  /** A result's own {@code toString} and the like are composed only where the sort asks. */
  private static boolean isKept(Method operation) {
    return operation.isObjectMethod() && !operation.is(Flag.ABSTRACT);
  }

  /** The offers that take the arguments; if none does, those that a dispatch on them may reach. */
  private List<Offer> taking(
      Method wanted, List<Offer> offers, Function<Offer, List<Type.Arrow>> methods) {
    List<Type> arguments = Type.bases(wanted.parameterTypes());
    List<Offer> taking =
        offers.stream()
            .filter(
                offer ->
                    methods.apply(offer).stream()
                        .anyMatch(m -> calculus.passing().accept(m, arguments).isPresent()))
            .toList();
    boolean dispatches =
        taking.isEmpty()
            && wanted.parameterTypes().stream()
                .anyMatch(type -> !calculus.java().sealed().cases(type).isEmpty());
    return !dispatches
        ? taking
        : offers.stream()
            .filter(
                offer ->
                    methods.apply(offer).stream()
                        .anyMatch(m -> m.parameters().size() == wanted.arity()))
            .toList();
  }
}
