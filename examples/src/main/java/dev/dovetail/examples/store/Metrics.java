package dev.dovetail.examples.store;

import dev.dovetail.Trait;
import java.util.Map;
import java.util.TreeMap;

/** Counts the events that other traits report. */
@Trait
class Metrics {
  private final Map<String, Integer> counts = new TreeMap<>();

  void count(String event) {
    counts.merge(event, 1, Integer::sum);
  }

  Map<String, Integer> metrics() {
    return new TreeMap<>(counts);
  }
}
