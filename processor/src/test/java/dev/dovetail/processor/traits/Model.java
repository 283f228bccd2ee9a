package dev.dovetail.processor.traits;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.dovetail.processor.traits.Unit.Attribute;
import dev.dovetail.processor.traits.Unit.Below;
import dev.dovetail.processor.traits.Unit.Body;
import dev.dovetail.processor.traits.Unit.Entry;
import dev.dovetail.processor.traits.Unit.Form;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a whole means, by the manual. It uses none of Dovetail's code. */
final class Model {
  static final int FUEL = 2;

  /** A unit's method, under the name that the merge has for it. */
  private record Offer(Unit owner, Body body, String name, boolean isLayer) {
    boolean is(Offer other) {
      return owner.equals(other.owner) && body.equals(other.body);
    }
  }

  /** The codes of the errors that are due. */
  final Set<String> errors = new TreeSet<>();

  /** The rules that took effect. */
  final Set<String> features = new TreeSet<>();

  /** False where the manual leaves the outcome open. */
  boolean isSpecified = true;

  private final Unit whole;
  private final List<Offer> offers;
  private final Map<Unit, Map<String, String>> names = new HashMap<>();
  private final Map<Unit, Integer> calls = new HashMap<>();

  Model(Unit whole) {
    this.whole = whole;
    this.offers = merge(whole);
    for (Unit unit : whole.flattened().toList()) {
      if (unit.abstracts().stream().anyMatch(name -> stack(nameOf(unit, name)).isEmpty())) {
        errors.add(unit.equals(whole) ? "Missing" : "Requirement");
      }
    }
    for (Offer offer : offers) {
      if (stack(offer.name()).get(0).is(offer) && offer.body().below() == Below.ABSTRACT) {
        errors.add("Requirement");
      }
      isSpecified &=
          !(stack(offer.name()).get(0).is(offer) && offer.body().below() == Below.SUPER_CALL);
    }
  }

  /** The methods that the whole has. */
  List<String> goal() {
    return whole.form() == Form.CLASS_WITH_TRAITS
        ? offers.stream().map(Offer::name).distinct().toList()
        : Stream.concat(whole.abstracts().stream(), whole.bodies().stream().map(Body::name))
            .toList();
  }

  /** Calls each method of the goal in turn, on one object. */
  String run() {
    return goal().stream().map(name -> top(name, FUEL)).collect(joining());
  }

  /** What the unit offers, lower layers first. */
  private List<Offer> merge(Unit unit) {
    Map<Entry, List<Offer>> brought = new LinkedHashMap<>();
    unit.entries().forEach(entry -> brought.put(entry, adjusted(entry, merge(entry.unit()))));
    List<Offer> all = new ArrayList<>();
    for (Entry entry : unit.entries()) {
      for (Offer offer : brought.get(entry)) {
        if (all.contains(offer)) {
          features.add("shared part");
        } else if (isOverridden(entry, offer, brought)) {
          features.add("overrides");
        } else if (unit.firstWins() && all.stream().anyMatch(earlier -> clash(earlier, offer))) {
          features.add("first wins");
          isSpecified &=
              unit.entries().stream().noneMatch(e -> e.attribute() == Attribute.OVERRIDES);
        } else {
          all.add(offer);
        }
      }
    }
    // A shared part that one list has settled, and another has not, or has put in another order.
    brought.forEach(
        (entry, inner) -> {
          List<Unit> inside = entry.unit().flattened().toList();
          List<Offer> seen = all.stream().filter(offer -> inside.contains(offer.owner())).toList();
          isSpecified &= inner.containsAll(seen) && layers(seen).equals(layers(inner));
        });
    unit.bodies().forEach(body -> glue(unit, body, all));
    if (all.stream().anyMatch(one -> all.stream().anyMatch(other -> clash(one, other)))) {
      errors.add("Conflict");
    }
    return all;
  }

  private static Map<String, List<Offer>> layers(List<Offer> offers) {
    return offers.stream().filter(Offer::isLayer).collect(groupingBy(Offer::name));
  }

  private static boolean clash(Offer one, Offer other) {
    return !one.is(other) && one.name().equals(other.name()) && !one.isLayer() && !other.isLayer();
  }

  private static boolean isOverridden(Entry entry, Offer offer, Map<Entry, List<Offer>> brought) {
    return brought.entrySet().stream()
        .anyMatch(
            winner ->
                winner.getKey().attribute() == Attribute.OVERRIDES
                    && winner.getKey().subject().equals(entry.unit().name())
                    && winner.getValue().stream().anyMatch(other -> clash(other, offer)));
  }

  /** Glue replaces what its parts give, but stands on top of their layers, or of what it calls. */
  private void glue(Unit unit, Body body, List<Offer> all) {
    List<Offer> under = all.stream().filter(offer -> offer.name().equals(body.name())).toList();
    boolean isLayer = body.below() != Below.NO || under.stream().anyMatch(Offer::isLayer);
    if (!isLayer && all.removeAll(under)) {
      features.add("glue");
    }
    isSpecified &= !isLayer || under.stream().filter(offer -> !offer.isLayer()).count() < 2;
    all.add(new Offer(unit, body, body.name(), isLayer));
  }

  private List<Offer> adjusted(Entry entry, List<Offer> inner) {
    List<Offer> named =
        inner.stream().filter(offer -> offer.name().equals(entry.subject())).toList();
    if (entry.attribute() == Attribute.WITHOUT || entry.attribute() == Attribute.MINUS) {
      isSpecified &= !named.isEmpty() && named.stream().noneMatch(Offer::isLayer);
      features.add(entry.attribute().name());
      return inner.stream().filter(offer -> !named.contains(offer)).toList();
    } else if (entry.attribute() != Attribute.RENAME) {
      return inner;
    }
    features.add("RENAME");
    isSpecified &= !named.isEmpty() || entry.unit().abstracts().contains(entry.subject());
    isSpecified &= inner.stream().noneMatch(offer -> offer.name().equals(entry.renamedTo()));
    UnaryOperator<String> rename = name -> name.equals(entry.subject()) ? entry.renamedTo() : name;
    entry
        .unit()
        .flattened()
        .forEach(
            unit ->
                names.put(
                    unit,
                    RandomUnits.NAMES.stream()
                        .collect(toMap(own -> own, own -> rename.apply(nameOf(unit, own))))));
    return inner.stream()
        .map(o -> new Offer(o.owner(), o.body(), rename.apply(o.name()), o.isLayer()))
        .toList();
  }

  private String nameOf(Unit unit, String own) {
    return names.getOrDefault(unit, Map.of()).getOrDefault(own, own);
  }

  /** The bottom, if there is one, and then the layers. */
  private List<Offer> stack(String name) {
    return offers.stream()
        .filter(offer -> offer.name().equals(name))
        .sorted(Comparator.comparing(Offer::isLayer))
        .toList();
  }

  private String top(String name, int fuel) {
    List<Offer> stack = stack(name);
    Offer top = stack.get(stack.size() - 1);
    return trace(top.owner(), top.body(), stack.subList(0, stack.size() - 1), fuel);
  }

  private String trace(Unit unit, Body body, List<Offer> below, int fuel) {
    StringBuilder trace = new StringBuilder(unit.name() + "." + body.name());
    trace.append(unit.hasState() ? calls.merge(unit, 1, Integer::sum) - 1 : "").append('(');
    for (String own : fuel > 0 ? body.calls() : List.<String>of()) {
      trace.append(ownCall(unit, own, fuel - 1));
    }
    if (body.below() != Below.NO && below.isEmpty()) {
      features.add("nothing below");
      trace.append("^none");
    } else if (body.below() != Below.NO) {
      Offer next = below.get(below.size() - 1);
      features.add(
          body.below() == Below.SUPER_CALL
              ? "super call"
              : next.isLayer() ? "two layers" : "layer");
      trace
          .append('^')
          .append(trace(next.owner(), next.body(), below.subList(0, below.size() - 1), fuel));
    }
    return trace.append(')').toString();
  }

  private String ownCall(Unit unit, String own, int fuel) {
    List<Offer> stack = stack(nameOf(unit, own));
    if (stack.isEmpty()) {
      features.add("kept method");
      return trace(
          unit,
          unit.bodies().stream().filter(body -> body.name().equals(own)).findFirst().orElseThrow(),
          List.of(),
          fuel);
    } else if (!unit.equals(whole) && !stack.get(stack.size() - 1).owner().equals(unit)) {
      features.add(unit.abstracts().contains(own) ? "requirement" : "late binding");
    }
    return top(nameOf(unit, own), fuel);
  }
}
