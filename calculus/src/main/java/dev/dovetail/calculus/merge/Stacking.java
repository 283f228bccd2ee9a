package dev.dovetail.calculus.merge;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Type.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Puts the layers of a merge in order: as the operands bring them, the last outermost, except that
 * each operand's own order is kept.
 */
public final class Stacking {
  /** One composite's wish that a layer be below another. */
  public record Order(Part by, Offer lower, Offer upper) {}

  /**
   * The merge with each layer on a level of its own.
   *
   * @param contradictions circles of orders that cannot all be kept
   */
  public record Stacked(Merged merged, List<List<Order>> contradictions) {}

  private final Calculus calculus;
  private final Map<List<Object>, List<Order>> beneath = new LinkedHashMap<>();
  private final Map<List<Object>, Integer> levels = new HashMap<>();
  private final Map<String, Integer> heights = new HashMap<>();
  private final List<List<Order>> contradictions = new ArrayList<>();

  private Stacking(Calculus calculus) {
    this.calculus = calculus;
  }

  /**
   * Stacks the layers of a composite.
   *
   * @param operands what the merge was made of, each stacked already
   */
  public static Stacked of(
      Calculus calculus, Part composite, Merged merged, List<Merged> operands) {
    List<Offer> layers = Lists.filter(merged.offers(), Offer::isLayer);
    if (layers.isEmpty()) {
      return new Stacked(merged, List.of());
    }
    Stacking stacking = new Stacking(calculus);
    layers.forEach(layer -> stacking.beneath.put(layer.identity(), new ArrayList<>()));
    operands.forEach(stacking::keepOrderOf);
    stacking.checkListed(
        composite,
        Lists.flatMap(operands, o -> o.parts().size() == 1 ? stacking.layersOf(o) : List.of()));
    Lists.flatMap(operands, stacking::layersOf)
        .forEach(layer -> stacking.place(layer, new ArrayList<>()));
    return new Stacked(
        merged.leveled(offer -> stacking.levels.getOrDefault(offer.identity(), offer.level())),
        List.copyOf(stacking.contradictions));
  }

  /** Whether one call could reach both offers. */
  public static boolean meet(Calculus calculus, Offer one, Offer other) {
    if (!one.name().equals(other.name()) || one.arity() != other.arity()) {
      return false;
    } else if (one.type().result() instanceof Field left
        && other.type().result() instanceof Field right) {
      return left.label().equals(right.label());
    }
    return one.type().parameters().equals(other.type().parameters())
        || calculus.passing().accept(one.type(), other.type().parameters()).isPresent()
        || calculus.passing().accept(other.type(), one.type().parameters()).isPresent();
  }

  /** The operand's layers that are still in the merge, innermost first. */
  private List<Offer> layersOf(Merged operand) {
    return operand.offers().stream()
        .filter(offer -> offer.isLayer() && beneath.containsKey(offer.identity()))
        .sorted(Comparator.comparingInt(Offer::level))
        .toList();
  }

  private List<Order> beneath(Offer layer) {
    return requireNonNull(beneath.get(layer.identity()));
  }

  private void keepOrderOf(Merged operand) {
    List<Offer> layers = layersOf(operand);
    for (Offer upper : layers) {
      for (Offer lower : layers) {
        if (lower.level() < upper.level() && meet(calculus, lower, upper)) {
          beneath(upper).add(new Order(operand.parts().get(0), lower, upper));
        }
      }
    }
  }

  /** The composite's own list is an order too, where it names layers that an operand brings. */
  private void checkListed(Part composite, List<Offer> listed) {
    Map<List<Object>, Integer> places = new HashMap<>();
    listed.forEach(layer -> places.putIfAbsent(layer.identity(), places.size()));
    for (Offer layer : listed) {
      int place = requireNonNull(places.get(layer.identity()));
      for (Order order : beneath(layer)) {
        if (places.getOrDefault(order.lower().identity(), place) > place) {
          contradictions.add(List.of(new Order(composite, layer, order.lower()), order));
        }
      }
    }
  }

  /** Gives the layer the next level, after all that must be below it. */
  private void place(Offer layer, List<Order> path) {
    if (levels.containsKey(layer.identity())) {
      return;
    }
    for (int i = 0; i < path.size(); i++) {
      if (path.get(i).upper().identity().equals(layer.identity())) {
        contradictions.add(List.copyOf(path.subList(i, path.size())));
        return;
      }
    }
    for (Order order : beneath(layer)) {
      path.add(order);
      place(order.lower(), path);
      path.remove(path.size() - 1);
    }
    levels.put(layer.identity(), heights.merge(layer.name(), 1, Integer::sum));
  }
}
