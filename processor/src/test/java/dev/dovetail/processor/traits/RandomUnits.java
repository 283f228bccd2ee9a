package dev.dovetail.processor.traits;

import dev.dovetail.processor.traits.Unit.Attribute;
import dev.dovetail.processor.traits.Unit.Below;
import dev.dovetail.processor.traits.Unit.Body;
import dev.dovetail.processor.traits.Unit.Entry;
import dev.dovetail.processor.traits.Unit.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Draws a whole, with no regard for whether it is sound. */
final class RandomUnits {
  static final List<String> NAMES = List.of("a", "b", "c", "d", "e");

  private final Random random;
  private int units;

  private RandomUnits(Random random) {
    this.random = random;
  }

  static Unit whole(Random random, Form form) {
    return new RandomUnits(random).composition(form, 2, new ArrayList<>());
  }

  /** Lists share the units of {@code shared}; what a {@code @Part} method brings is its own. */
  private Unit composition(Form form, int depth, List<Unit> shared) {
    List<Entry> entries = new ArrayList<>();
    for (int i = random.nextInt(4);
        i > 0 || (entries.isEmpty() && form == Form.CLASS_WITH_TRAITS);
        i--) {
      Unit unit = !shared.isEmpty() && percent(30) ? pick(shared) : part(depth, shared);
      if (entries.stream().noneMatch(entry -> entry.unit().equals(unit))) {
        entries.add(new Entry(unit, Attribute.LISTED, "", ""));
        shared.add(unit);
      }
    }
    for (int i = form == Form.CLASS_WITH_TRAITS ? 0 : random.nextInt(3); i > 0; i--) {
      entries.add(declared(part(depth, new ArrayList<>()), entries));
    }
    return unit(form, entries, form == Form.COMPOSITION ? 45 : form == Form.COMPOSITE ? 10 : 0, 15);
  }

  private Unit part(int depth, List<Unit> shared) {
    return depth > 0 && percent(30)
        ? composition(Form.COMPOSITE, depth - 1, shared)
        : unit(percent(30) ? Form.INTERFACE_TRAIT : Form.CLASS_TRAIT, List.of(), 12, 35);
  }

  private Entry declared(Unit unit, List<Entry> earlier) {
    List<String> names =
        unit.flattened().flatMap(inner -> inner.bodies().stream()).map(Body::name).toList();
    List<Entry> rivals =
        earlier.stream().filter(entry -> entry.attribute() != Attribute.LISTED).toList();
    if (!rivals.isEmpty() && percent(50)) {
      return new Entry(unit, Attribute.OVERRIDES, pick(rivals).unit().name(), "");
    } else if (names.isEmpty()) {
      return new Entry(unit, Attribute.NONE, "", "");
    }
    Attribute attribute =
        pick(
            List.of(
                Attribute.NONE,
                Attribute.WITHOUT,
                Attribute.MINUS,
                Attribute.RENAME,
                Attribute.RENAME));
    return new Entry(
        unit,
        attribute,
        attribute == Attribute.RENAME && !unit.abstracts().isEmpty() && percent(40)
            ? pick(unit.abstracts())
            : pick(names),
        pick(NAMES));
  }

  private Unit unit(Form form, List<Entry> entries, int abstractPercent, int concretePercent) {
    List<String> concrete = some(NAMES, concretePercent);
    List<String> abstracts =
        some(NAMES.stream().filter(name -> !concrete.contains(name)).toList(), abstractPercent);
    List<String> known = Stream.concat(concrete.stream(), abstracts.stream()).toList();
    List<Body> bodies =
        concrete.stream().map(name -> new Body(name, some(known, 45), below(form))).toList();
    boolean firstWins = !entries.isEmpty() && percent(12);
    return new Unit(
        form == Form.COMPOSITION || form == Form.CLASS_WITH_TRAITS ? "Whole" : "T" + units++,
        form,
        List.copyOf(entries),
        abstracts,
        bodies,
        firstWins);
  }

  private Below below(Form form) {
    return percent(form == Form.COMPOSITE ? 85 : 60)
        ? Below.NO
        : form == Form.CLASS_WITH_TRAITS
            ? Below.SUPER_CALL
            : percent(25) ? Below.WITH_BODY : Below.ABSTRACT;
  }

  private List<String> some(List<String> names, int chance) {
    return names.stream().filter(unused -> percent(chance)).toList();
  }

  private boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
