package dev.dovetail.benchmarks.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The order of the processes, chosen so that a drift in the machine's speed cancels in a ratio. */
final class Schedule {
  private Schedule() {}

  /**
   * A round runs each trial once, those of one work together. Every other round takes a work's
   * contenders backwards, so that none always runs first. The last rounds are kept for the forks
   * that a "must" depends on.
   */
  static List<Trial> of(List<Row> rows, Options options) {
    Map<String, Set<Trial>> byWork = new LinkedHashMap<>();
    Set<Trial> targetedForks = new LinkedHashSet<>();
    for (Row row : rows) {
      for (Trial trial : List.of(row.dovetail(), row.baseline())) {
        byWork.computeIfAbsent(trial.work(), work -> new LinkedHashSet<>()).add(trial);
        if (trial instanceof Trial.Fork && row.must().isPresent()) {
          targetedForks.add(trial);
        }
      }
    }
    List<Trial> schedule = new ArrayList<>();
    for (int round = 0; round < options.rounds(); round++) {
      for (Set<Trial> trials : byWork.values()) {
        List<Trial> turn = new ArrayList<>(trials);
        if (round % 2 == 1) {
          Collections.reverse(turn);
        }
        if (round >= options.fewerRounds()) {
          turn.retainAll(targetedForks);
        }
        schedule.addAll(turn);
      }
    }
    return schedule;
  }
}
