package dev.dovetail.calculus.merge;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which part wins where two would clash or be ambiguous. */
public final class Precedence {
  static final Precedence NONE = new Precedence(List.of(), Map.of());

  /** The first that tells two parts apart decides. */
  private final List<Ranking> rankings;

  /** For the id of each part that holds glue, the ids of the parts that it is glue for. */
  private final Map<Integer, Set<Integer>> glue;

  private Precedence(List<Ranking> rankings, Map<Integer, Set<Integer>> glue) {
    this.rankings = rankings;
    this.glue = glue;
  }

  static Precedence of(Ranking ranking) {
    return new Precedence(List.of(ranking), Map.of());
  }

  static Precedence ofGlue(Part glue, Collection<Part> glued) {
    return new Precedence(
        List.of(), Map.of(glue.id(), glued.stream().map(Part::id).collect(toSet())));
  }

  static Precedence all(List<Precedence> precedences) {
    Map<Integer, Set<Integer>> glue = new HashMap<>();
    precedences.forEach(precedence -> glue.putAll(precedence.glue));
    return new Precedence(
        precedences.stream().flatMap(p -> p.rankings.stream()).distinct().toList(), glue);
  }

  public boolean wins(Part part, Part other) {
    return outranks(part, other) || isGlueFor(part, other);
  }

  /** Whether {@code overrides} or {@code FIRST_WINS} puts the part first. */
  public boolean outranks(Part part, Part other) {
    if (part.id() == other.id()) {
      return false; // Asked for each offer at each link of a chain, and no ranking would answer.
    }
    for (Ranking ranking : rankings) {
      int order = ranking.compare(part, other);
      if (order != 0) {
        return order < 0;
      }
    }
    return false;
  }

  public boolean isGlueFor(Part part, Part other) {
    return glue.getOrDefault(part.id(), Set.of()).contains(other.id());
  }

  /** The same, among parts whose ids are higher by the distance. */
  Precedence shifted(int distance) {
    return new Precedence(
        rankings.stream().map(ranking -> ranking.shifted(distance)).toList(),
        glue.entrySet().stream()
            .collect(
                toMap(
                    entry -> entry.getKey() + distance,
                    entry -> entry.getValue().stream().map(id -> id + distance).collect(toSet()))));
  }
}
