package dev.dovetail.calculus.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which part wins where two would clash or be ambiguous.
 *
 * @param rankings each orders some parts, lowest number first; the first that knows both decides
 * @param glue for each part that holds glue, the parts that it is glue for
 */
public record Precedence(List<Map<Part, Integer>> rankings, Map<Part, Set<Part>> glue) {
  public static final Precedence NONE = new Precedence(List.of(), Map.of());

  public boolean wins(Part part, Part other) {
    return outranks(part, other) || isGlueFor(part, other);
  }

  /** Whether {@code overrides} or {@code FIRST_WINS} puts the part first. */
  public boolean outranks(Part part, Part other) {
    for (Map<Part, Integer> ranking : rankings) {
      Integer rank = ranking.get(part);
      Integer otherRank = ranking.get(other);
      if (rank != null && otherRank != null && !rank.equals(otherRank)) {
        return rank < otherRank;
      }
    }
    return false;
  }

  public boolean isGlueFor(Part part, Part other) {
    return glue.getOrDefault(part, Set.of()).contains(other);
  }

  static Precedence all(List<Precedence> precedences) {
    Map<Part, Set<Part>> glue = new HashMap<>();
    precedences.forEach(precedence -> glue.putAll(precedence.glue));
    return new Precedence(
        precedences.stream().flatMap(p -> p.rankings.stream()).distinct().toList(), glue);
  }
}
