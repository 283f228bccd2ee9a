package dev.dovetail.calculus.relation;

import dev.dovetail.calculus.relation.Type.Arrow;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where two types cannot stand together.
 *
 * @param path the pairs of methods that lead there, outermost first
 */
public record Clash(List<Step> path) {
  /** Two methods of one name, one from each side. */
  public record Step(String name, Arrow left, Arrow right) {}

  Clash then(Step step) {
    return new Clash(Stream.concat(path.stream(), Stream.of(step)).toList());
  }

  Clash swapped() {
    return new Clash(path.stream().map(s -> new Step(s.name(), s.right(), s.left())).toList());
  }
}
