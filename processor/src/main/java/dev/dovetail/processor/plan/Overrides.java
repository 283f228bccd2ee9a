package dev.dovetail.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.fault.Spelling;
import dev.dovetail.calculus.merge.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the {@code overrides} attributes of one composition into pairs of winner and loser. */
final class Overrides {
  private final Context context;
  private final List<Edge> edges;
  private final List<List<Edge>> pairs = new ArrayList<>();
  private final Set<Part> done = new HashSet<>();
  private final Deque<Edge> open = new ArrayDeque<>();

  Overrides(Context context, Node composite) {
    this.context = context;
    this.edges = composite.edges();
  }

  /** In a chain, the middle part takes from the last before it loses anything to the first. */
  List<List<Edge>> losersFirst() {
    edges.forEach(this::visit);
    return pairs;
  }

  private void visit(Edge winner) {
    if (winner.settings().overrides().isEmpty() || !done.add(winner.node().part())) {
      return;
    }
    open.addLast(winner);
    for (String name : winner.settings().overrides()) {
      Optional<Edge> loser = edges.stream().filter(edge -> edge.isNamed(name)).findFirst();
      if (loser.isEmpty()) {
        unknown(winner, name);
      } else if (open.stream().anyMatch(edge -> edge.isNamed(name))) {
        String cycle =
            open.stream()
                .dropWhile(edge -> !edge.isNamed(name))
                .map(edge -> edge.node().label())
                .collect(joining(" -> "));
        context
            .findings()
            .misuse(
                winner.site(),
                "overrides goes in a circle: " + cycle + " -> " + name,
                "Remove \"" + name + "\" here.");
      } else {
        visit(loser.get());
        pairs.add(List.of(winner, loser.get()));
      }
    }
    open.removeLast();
  }

  private void unknown(Edge winner, String name) {
    List<String> others =
        edges.stream()
            .filter(
                edge -> edge.accessor() != null && !edge.node().part().equals(winner.node().part()))
            .map(edge -> edge.node().label())
            .toList();
    context
        .findings()
        .misuse(
            winner.site(),
            "overrides names \"" + name + "\", which is no @Part method",
            Spelling.nearest(name, others)
                .map(nearest -> "Did you mean \"" + nearest + "\"?")
                .orElse("Declare the other part as a @Part method, and name that method."));
  }
}
