package dev.dovetail.benchmarks.run;

import java.util.Locale;

/** What a row reads from its samples. */
enum Metric {
  TIME("%.2f ns", 1),
  ALLOCATION("%.1f B", 1),
  WALL_TIME("%.2f s", 1e9),
  PEAK_MEMORY("%.0f MiB", 1 << 20);

  private final String format;
  private final double unit;

  Metric(String format, double unit) {
    this.format = format;
    this.unit = unit;
  }

  double of(Sample sample) {
    return switch (this) {
      case TIME, WALL_TIME -> sample.nanos();
      // Rounding drops the few bytes that JMH itself allocates in an iteration.
      case ALLOCATION -> Math.round(sample.bytes() * 10) / 10.0;
      case PEAK_MEMORY -> sample.bytes();
    };
  }

  String show(double value) {
    return Double.isNaN(value) ? "n/a" : String.format(Locale.ROOT, format, value / unit);
  }
}
