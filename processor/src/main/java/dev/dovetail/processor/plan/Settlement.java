package dev.dovetail.processor.plan;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.MergeCheck;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Settles the merge of a tree of parts, from the leaves up: attributes first, then glue and
 * diamonds, then precedence. What is left is checked.
 */
public final class Settlement {
  private final Context context;
  private final Calculus calculus;
  private final Map<Part, Merged> settled = new HashMap<>();
  private final Map<List<Object>, String> renamed = new HashMap<>();
  private final List<Conflict> conflicts = new ArrayList<>();
  private final Set<String> contested = new HashSet<>();
  private final List<Offer> unreachable = new ArrayList<>();

  Settlement(Context context) {
    this.context = context;
    this.calculus = context.calculus();
  }

  /** The name under which the merge knows a trait's method: its own calls follow it. */
  public String nameOf(Part part, Method method) {
    return renamed.getOrDefault(List.of(part, method.origin()), method.name());
  }

  public List<Conflict> conflicts() {
    return List.copyOf(conflicts);
  }

  /** Whether the check has already failed on methods of that name. */
  boolean isContested(String name) {
    return contested.contains(name);
  }

  /** The methods of that name that would be offered, were they visible to the generated code. */
  List<Offer> unreachable(String name) {
    return Lists.filter(unreachable, offer -> offer.name().equals(name));
  }

  /** What the node offers, before the attributes of any composition that lists it. */
  public Merged of(Node node) {
    Merged known = settled.get(node.part());
    if (known == null) {
      Predicate<Method> reaches =
          node.isHandedIn() ? context.vantage()::canCall : context.vantage()::canOverride;
      Map<Boolean, List<Offer>> offers =
          node.offers().stream().collect(Collectors.partitioningBy(o -> reaches.test(o.method())));
      unreachable.addAll(requireNonNull(offers.get(false)));
      Merged own = Merged.of(node.part(), requireNonNull(offers.get(true)));
      known = node.nature() == Node.Nature.COMPOSITE ? composite(node, own) : own;
      settled.put(node.part(), known);
    }
    return known;
  }

  private Merged composite(Node node, Merged own) {
    List<Merged> operands = Lists.map(node.edges(), edge -> withAttributes(node, edge));
    Merged parts = Merged.all(operands);
    checkHiddenGlue(node, parts);
    Merged glue = own.without(offer -> !node.isGlue(offer));
    Merged merged =
        ranked(node, new Diamonds(calculus, this).resolve(replacedBy(glue, parts)), operands);
    if (!context.findings().has(Code.DECLARATION)) {
      check(node, merged, operands);
    }
    Merged inherited =
        Merged.all(List.of(own.without(node::isGlue), accessors(node)))
            .without(
                offer ->
                    Lists.any(
                        merged.named(offer.name()),
                        o -> !o.isOnRequest() && o.hasParametersOf(offer.method())))
            .minus(calculus, merged.without(Offer::isOnRequest));
    return Merged.all(List.of(glue, inherited, merged)).gluedBy(node.part(), parts.parts());
  }

  /** The merge without the methods that the glue replaces. */
  static Merged replacedBy(Merged glue, Merged merged) {
    return merged.without(
        offer -> Lists.any(glue.named(offer.name()), g -> offer.hasParametersOf(g.method())));
  }

  /**
   * A composition's {@code @Part} methods are methods like any other to a trait that needs them.
   */
  private Merged accessors(Node node) {
    Stream<Method> accessors =
        node.edges().stream().flatMap(edge -> Stream.ofNullable(edge.accessor()));
    return Merged.ofMethods(
        node.part(), node.part().role() == Part.Role.COMPOSITION ? accessors.toList() : List.of());
  }

  private void checkHiddenGlue(Node node, Merged parts) {
    for (Offer glue : node.offers()) {
      if (node.isGlue(glue)
          && !context.vantage().canOverride(glue.method())
          && Lists.any(parts.named(glue.name()), o -> o.hasParametersOf(glue.method()))) {
        context
            .findings()
            .add(context.host().site(), Unreachable.method(context, glue.part(), glue.method()));
      }
    }
  }

  private Merged withAttributes(Node owner, Edge edge) {
    Merged merged = of(edge.node());
    if (edge.accessor() == null) {
      return merged;
    }
    PartAttributes attributes = new PartAttributes(context, edge, merged);
    attributes.checkForLoops(owner);
    attributes.checkNames(requirements(edge.node()));
    for (Node inner :
        edge.settings().renamings().isEmpty() ? List.<Node>of() : edge.node().flattened()) {
      for (Method method : context.members(inner.part().type())) {
        renamed.put(
            List.of(inner.part(), method.origin()),
            attributes.newName(nameOf(inner.part(), method), method));
      }
    }
    return attributes.apply();
  }

  private List<Offer> requirements(Node node) {
    return node.flattened().stream()
        .filter(inner -> !inner.isHandedIn())
        .map(Node::part)
        .flatMap(
            part ->
                context.members(part.type()).stream()
                    .filter(Method::needsBody)
                    .map(m -> Offer.of(part, m).named(nameOf(part, m))))
        .toList();
  }

  private Merged ranked(Node node, Merged unranked, List<Merged> operands) {
    Merged merged = unranked;
    for (List<Edge> pair : new Overrides(context, node).losersFirst()) {
      merged = merged.ranked(calculus, Lists.map(pair, Edge::parts));
    }
    return node.rule() == Rule.FIRST_WINS
        ? merged.ranked(calculus, Lists.map(operands, Merged::parts))
        : merged;
  }

  private void check(Node node, Merged merged, List<Merged> operands) {
    MergeCheck.Findings found =
        MergeCheck.of(calculus, node.rule(), merged, Lists.map(operands, Merged::parts));
    conflicts.addAll(found.conflicts());
    found.conflicts().forEach(conflict -> contested.add(conflict.left().name()));
    new ConflictReport(context, node, this).report(found.conflicts());
    for (Fault limit : found.limits()) {
      contested.add(limit.path().get(0).name());
      context.findings().add(node.declaration().site(), Messages.of(limit));
    }
  }
}
