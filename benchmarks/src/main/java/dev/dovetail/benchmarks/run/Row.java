package dev.dovetail.benchmarks.run;

import java.util.Locale;
import java.util.OptionalDouble;

/** Dovetail over one baseline, with the ratios that it must not pass and that it aims for. */
record Row(
    String name,
    Metric metric,
    Trial dovetail,
    Trial baseline,
    OptionalDouble must,
    OptionalDouble aim) {
  Row(String name, Metric metric, Trial dovetail, Trial baseline) {
    this(name, metric, dovetail, baseline, OptionalDouble.empty(), OptionalDouble.empty());
  }

  Row must(double ratio) {
    return new Row(name, metric, dovetail, baseline, OptionalDouble.of(ratio), aim);
  }

  Row aim(double ratio) {
    return new Row(name, metric, dovetail, baseline, must, OptionalDouble.of(ratio));
  }

  String baselineName() {
    String contender = baseline.contender().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return baseline.work().equals(dovetail.work()) ? contender : contender + ", " + baseline.work();
  }

  /** What {@code --rows} is matched against. */
  String title() {
    return name + " vs " + baselineName();
  }
}
