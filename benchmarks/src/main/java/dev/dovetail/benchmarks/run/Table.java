package dev.dovetail.benchmarks.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** The rows as Markdown. */
final class Table {
  private Table() {}

  static String of(List<Row> rows, Map<Trial, List<Sample>> samples) {
    StringBuilder table = new StringBuilder();
    table.append("| row | baseline | Dovetail | baseline's | ratio | error | must | aim |\n");
    table.append("|---|---|--:|--:|--:|--:|---|---|\n");
    for (Row row : rows) {
      double[] dovetail = values(row.metric(), samples.getOrDefault(row.dovetail(), List.of()));
      double[] baseline = values(row.metric(), samples.getOrDefault(row.baseline(), List.of()));
      Estimate ratio = Estimate.ofRatios(dovetail, baseline);
      List<String> cells =
          List.of(
              row.name(),
              row.baselineName(),
              row.metric().show(Estimate.of(dovetail).median()),
              row.metric().show(Estimate.of(baseline).median()),
              times(ratio.median()),
              dovetail.length == 1 ? "n/a" : times(ratio.low()) + " to " + times(ratio.high()),
              verdict(row.must(), ratio),
              verdict(row.aim(), ratio));
      table.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
    return table.toString();
  }

  private static double[] values(Metric metric, List<Sample> samples) {
    return samples.stream().mapToDouble(metric::of).toArray();
  }

  private static String times(double ratio) {
    return Double.isFinite(ratio) ? String.format(Locale.ROOT, "%.2fx", ratio) : "n/a";
  }

  private static String verdict(OptionalDouble target, Estimate ratio) {
    if (target.isEmpty()) {
      return "";
    }
    double limit = target.getAsDouble();
    if (Double.isNaN(ratio.median())) {
      return times(limit);
    }
    boolean withinError = ratio.low() <= limit && limit < ratio.high();
    return times(limit) + (ratio.median() <= limit ? " met" : " missed") + (withinError ? "?" : "");
  }
}
