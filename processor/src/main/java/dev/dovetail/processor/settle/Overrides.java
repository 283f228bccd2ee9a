package dev.dovetail.processor.settle;

import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.explain.AttributeErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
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
  private final List<PartEntry> entries;
  private final List<List<PartEntry>> pairs = new ArrayList<>();
  private final Set<Part> done = new HashSet<>();
  private final Deque<PartEntry> open = new ArrayDeque<>();

  Overrides(Context context, PartTree composite) {
    this.context = context;
    this.entries = composite.entries();
  }

  /** In a chain, the middle part takes from the last before it loses anything to the first. */
  List<List<PartEntry>> losersFirst() {
    entries.forEach(this::visit);
    return pairs;
  }

  private void visit(PartEntry winner) {
    if (winner.overrides().isEmpty() || !done.add(winner.tree().part())) {
      return;
    }
    open.addLast(winner);
    for (String name : winner.overrides()) {
      Optional<PartEntry> loser = entries.stream().filter(entry -> entry.isNamed(name)).findFirst();
      if (loser.isEmpty()) {
        unknown(winner, name);
      } else if (open.stream().anyMatch(entry -> entry.isNamed(name))) {
        List<String> cycle =
            open.stream()
                .dropWhile(entry -> !entry.isNamed(name))
                .map(entry -> entry.tree().label())
                .toList();
        context.findings().add(winner.site(), AttributeErrors.overridesInCircle(cycle));
      } else {
        visit(loser.get());
        pairs.add(List.of(winner, loser.get()));
      }
    }
    open.removeLast();
  }

  private void unknown(PartEntry winner, String name) {
    List<String> others =
        entries.stream()
            .filter(
                entry ->
                    entry.accessor() != null && !entry.tree().part().equals(winner.tree().part()))
            .map(entry -> entry.tree().label())
            .toList();
    context.findings().add(winner.site(), AttributeErrors.overridesUnknown(name, others));
  }
}
