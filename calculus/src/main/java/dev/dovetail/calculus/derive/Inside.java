package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.relation.Selection;
import dev.dovetail.calculus.relation.Type.Arrow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sources of a nested object, as its own methods see them. */
record Inside(Nesting nesting, DerivedClass outline, List<Source> sources, List<Value> captured)
    implements Scope {
  static Inside of(
      Nesting nesting, DerivedClass outline, List<Source> outer, Substitution renaming) {
    List<Source> sources = new ArrayList<>();
    int held = 0;
    for (Source source : outer) {
      Value value =
          source.isCase() ? source.value() : new Value.Held(held, outline.held().get(held++));
      sources.add(new Source(source.from(), value, source.type().substitute(renaming)));
    }
    List<Value> captured = new ArrayList<>();
    outline.captured().forEach(p -> captured.add(new Value.Captured(captured.size(), p.type())));
    return new Inside(nesting, outline, sources, captured);
  }

  @Override
  public List<Candidate> candidates(Use use) {
    boolean unasked = use.goal().isObjectMethod() && !use.goal().is(Flag.ABSTRACT);
    List<Candidate> candidates = new ArrayList<>();
    for (Source source : Lists.filter(sources, s -> s.isCase() || !unasked)) {
      for (Arrow method : Selection.methods(nesting.calculus(), source.type(), use.name())) {
        candidates.add(
            new Candidate(
                source.part(),
                source.value(),
                method,
                leading(source, use.name(), method),
                Offer.Form.PLAIN,
                source.from().level()));
      }
    }
    return candidates;
  }

  private List<Value> leading(Source source, String name, Arrow operation) {
    List<Value> leading = new ArrayList<>();
    if (source.isCase() && Offer.takesNode(source.from().method())) {
      leading.add(new Value.Node(outline.type()));
    }
    if (source.isCase() && Offer.takesBelow(source.from().method())) {
      JavaType declared = source.from().method().parameterTypes().get(leading.size());
      leading.add(nodeBelow(source.from().level(), declared, name, operation.parameters().size()));
    }
    if (source.from().form() == Offer.Form.CASE) {
      leading.addAll(captured);
    }
    return leading;
  }

  /** A node that is not of the declared type is passed as it is, and so refused as any argument. */
  private Value nodeBelow(int level, JavaType declared, String name, int arity) {
    JavaModel java = nesting.calculus().java();
    Optional<Declared> type =
        java.hierarchy().supertype(outline.type(), ((Declared) declared).declaration());
    List<Method.Origin> operations =
        type.stream()
            .flatMap(found -> java.members().named(found, name).stream())
            .filter(method -> method.is(Flag.ABSTRACT) && method.arity() == arity)
            .map(Method::origin)
            .toList();
    for (Method own : java.members().named(outline.type(), name)) {
      if (operations.contains(own.origin()) || Lists.any(own.overridden(), operations::contains)) {
        return new Value.Below(type.orElseThrow(), own, level);
      }
    }
    return new Value.Node(outline.type());
  }

  @Override
  public Outcome<Value> seenAs(Declared type, String running) {
    return nesting.merge(type, sources, outline.constructor(), outline.captured(), captured);
  }

  @Override
  public Scope below(int level) {
    return new Inside(
        nesting, outline, Lists.filter(sources, s -> s.from().level() < level), captured);
  }
}
