package dev.dovetail.processor.parts;

import static java.util.Objects.requireNonNull;

import dev.dovetail.Operation;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Spelling;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.Attributes;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.explain.CaseSignatures;
import dev.dovetail.processor.explain.LayerErrors;
import dev.dovetail.processor.explain.OperationErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Findings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads an {@code @Operation} into cases, and checks it on its own, without any composition. */
final class Operations {
  /** A method that serves a constructor, as the operation's class declares it. */
  private record Case(Method method, Offer.Form form, Method constructor) {}

  private final Context context;
  private final Findings findings;
  private final ClassDeclaration type;
  private final String name;
  private final Method operation;
  private final Declared of;
  private final List<Method> constructors;
  private final Set<TypeVariable> sorts = new HashSet<>();
  private final List<Case> cases = new ArrayList<>();
  private final Set<Method.Origin> attempted = new HashSet<>();

  private Operations(Context context, ClassDeclaration type, OperationHeader header) {
    this.context = context;
    this.findings = context.findings();
    this.type = type;
    this.name = type.name().simple();
    this.of = header.of();
    this.operation = header.method();
    this.constructors = header.coverage().constructors();
    sorts.addAll(header.coverage().sorts());
    constructors.forEach(constructor -> sorts.addAll(constructor.typeParameters()));
  }

  /** The operation's cases as offers of the part; none if its declaration has faults. */
  static List<Offer> offers(Context context, ClassDeclaration type, Part part) {
    Attributes attributes = type.attributes(Operation.class).orElseThrow();
    Optional<OperationHeader> header = OperationHeader.read(context, type, attributes);
    if (header.isEmpty()) {
      return List.of();
    }
    Operations reading = new Operations(context, type, header.get());
    reading.findCases();
    Map<Method.Origin, Method> members = new HashMap<>();
    context.members(part.type()).forEach(member -> members.put(member.origin(), member));
    return reading.cases.stream()
        .map(c -> reading.offer(part, requireNonNull(members.get(c.method().origin())), c))
        .toList();
  }

  private void findCases() {
    List<Method> concrete =
        context.members(type.type()).stream().filter(m -> !m.is(Flag.ABSTRACT)).toList();
    if (!Lists.filter(concrete, this::misdeclaresBelow).isEmpty()) {
      return;
    }
    concrete.stream().filter(method -> !AnnotatedWith.otherwise(method)).forEach(this::match);
    List<Method> uncovered =
        constructors.stream().filter(c -> !attempted.contains(c.origin())).toList();
    List<Method> otherwise = concrete.stream().filter(AnnotatedWith::otherwise).toList();
    if (otherwise.size() > 1) {
      findings.add(otherwise.get(1), OperationErrors.severalOtherwise(name));
    } else if (otherwise.isEmpty()
        && !uncovered.isEmpty()
        && !Lists.any(concrete, Offer::takesBelow)) {
      findings.add(
          type.site(), OperationErrors.uncovered(name, uncovered, this::wanted, this::helperLike));
    } else if (!otherwise.isEmpty()) {
      Method method = otherwise.get(0);
      String declaration = "@Otherwise " + operation.declaration(method.name());
      if (children(method) != 0) {
        findings.add(method, OperationErrors.otherwiseParameters(method, operation, declaration));
      } else if (givesOperation(method, declaration)) {
        uncovered.forEach(constructor -> cover(constructor, method));
      }
    }
  }

  /** Reports a {@code @Super} parameter that is not of the operation's type. */
  private boolean misdeclaresBelow(Method method) {
    List<Method.Parameter> wrong =
        Lists.filter(
            method.parameters(),
            p ->
                AnnotatedWith.below(p)
                    && !(p.type() instanceof Declared declared
                        && declared.declaration().equals(of.declaration())));
    wrong.forEach(p -> findings.add(method, LayerErrors.parameterType(name, method, p, of)));
    return !wrong.isEmpty()
        || (!Offer.takesBelow(method) && Lists.any(method.parameters(), AnnotatedWith::below));
  }

  private void cover(Method constructor, Method otherwise) {
    cases.add(new Case(otherwise, Offer.Form.OTHERWISE, constructor));
    helperLike(constructor)
        .ifPresent(
            helper ->
                findings.remark(
                    Site.of(helper), OperationErrors.helperIsNoCase(name, helper, otherwise)));
  }

  /** A helper that would be the constructor's case but for its modifier. */
  private Optional<Method> helperLike(Method constructor) {
    return type.helpers(constructor.name()).stream()
        .filter(helper -> children(helper) == constructor.arity())
        .findFirst();
  }

  private void match(Method method) {
    List<Method> named = constructors.stream().filter(c -> c.name().equals(method.name())).toList();
    List<Method> fitting = named.stream().filter(c -> takesChildrenOf(method, c)).toList();
    long most = fitting.stream().mapToLong(c -> likeness(method, c)).max().orElse(0);
    List<Method> served = fitting.stream().filter(c -> likeness(method, c) == most).toList();
    if (!served.isEmpty()) {
      served.forEach(constructor -> attempted.add(constructor.origin()));
      if (givesOperation(method, wanted(served.get(0)))) {
        cases.add(new Case(method, Offer.Form.CASE, served.get(0)));
      }
    } else if (!named.isEmpty() && method.owner().equals(type)) {
      named.forEach(constructor -> attempted.add(constructor.origin()));
      findings.add(
          method,
          OperationErrors.caseParameters(name, method, named, operation, wanted(named.get(0))));
    } else if (method.owner().equals(type) && !comesWithRecord(method)) {
      List<String> open =
          constructors.stream()
              .map(Method::name)
              .filter(
                  other -> context.calculus().java().members().named(type.type(), other).isEmpty())
              .toList();
      Optional<String> nearest =
          Spelling.nearest(method.name(), open.isEmpty() ? alike(method) : open);
      findings.add(method, OperationErrors.noCase(name, method, nearest));
    }
  }

  private List<String> alike(Method method) {
    return constructors.stream()
        .map(Method::name)
        .filter(other -> Spelling.areAlike(method.name(), other))
        .toList();
  }

  private boolean comesWithRecord(Method method) {
    return type.is(Flag.RECORD)
        && (method.isObjectMethod()
            || (method.arity() == 0 && type.componentNames().contains(method.name())));
  }

  /** How many of the method's parameters are left for a constructor's. */
  private int children(Method method) {
    return method.arity() - operation.arity() - Offer.leadingParameters(method);
  }

  private List<JavaType> childTypes(Method method) {
    int first = Offer.leadingParameters(method);
    return method.parameterTypes().subList(first, first + children(method));
  }

  /**
   * The sorts are unknown until a composition picks them, so only what is around them is checked.
   */
  private boolean takesChildrenOf(Method method, Method constructor) {
    if (children(method) != constructor.arity()) {
      return false;
    }
    for (int i = 0; i < constructor.arity(); i++) {
      JavaType given = constructor.parameterTypes().get(i);
      JavaType declared = childTypes(method).get(i);
      boolean open = given.mentionsAny(sorts) || declared.mentions(Variable.class::isInstance);
      boolean fits =
          open
              ? mayPass(given, declared)
              : context.calculus().passing().holds(new Base(given), new Base(declared));
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  private boolean mayPass(JavaType given, JavaType declared) {
    if (given instanceof Array array && declared instanceof Array other) {
      return mayPass(array.component(), other.component());
    }
    return given instanceof Variable
        || declared instanceof Variable
        || context.hierarchy().isBelow(given.erasure(), declared.erasure());
  }

  /** Tells overloaded constructors apart: the one that names the same types is the one meant. */
  private long likeness(Method method, Method constructor) {
    return IntStream.range(0, constructor.arity())
        .filter(
            i ->
                constructor
                    .parameterTypes()
                    .get(i)
                    .erasure()
                    .equals(childTypes(method).get(i).erasure()))
        .count();
  }

  private boolean givesOperation(Method method, String declaration) {
    List<TypeVariable> open = of.variables();
    Arrow wanted =
        Arrow.of(operation)
            .with(
                operation.parameterTypes().stream()
                    .map(t -> t.mentionsAny(open) ? Type.Extreme.BOT : (Type) new Base(t))
                    .toList(),
                operation.result().mentionsAny(open)
                    ? Type.Extreme.TOP
                    : new Base(operation.result()));
    Arrow whole = Arrow.of(method);
    Arrow given =
        whole.with(
            whole.parameters().subList(method.arity() - operation.arity(), method.arity()),
            whole.result());
    if (!context.calculus().passing().holds(given, wanted)) {
      findings.add(method, OperationErrors.caseResult(name, method, of, operation, declaration));
      return false;
    }
    List<JavaType> allowed = operation.thrown().stream().map(JavaType::erasure).toList();
    for (JavaType thrown : method.thrown()) {
      if (!(thrown instanceof Variable) && !context.hierarchy().allows(allowed, thrown)) {
        Use use = new Use(operation.name(), operation, operation.parameterTypes());
        Way way = Way.of(new Part(0, name, Part.Role.TRAIT, type.type()), whole);
        findings.add(
            Site.of(method), Messages.of(new Fault(List.of(use), new Problem.Throws(way, thrown))));
      }
    }
    return true;
  }

  private String wanted(Method constructor) {
    return (type.is(Flag.PUBLIC) ? "public " : "")
        + CaseSignatures.of(context.calculus(), constructor, operation, of);
  }

  private Offer offer(Part part, Method member, Case found) {
    List<JavaType> children =
        found.form() == Offer.Form.CASE
            ? childTypes(member)
            : found.constructor().parameterTypes().stream().map(this::atAnySort).toList();
    return OpenDefaults.leveled(
        Offer.ofCase(part, member, found.form(), found.constructor().name(), children, operation));
  }

  private JavaType atAnySort(JavaType parameter) {
    return parameter.mentionsAny(sorts) ? parameter.erasure() : parameter;
  }
}
