package dev.dovetail.benchmarks.run;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.benchmarks.compile.CompileContender;
import dev.dovetail.benchmarks.compile.TraitProgram;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static final Trial DOVETAIL =
      new Trial.Compilation(new TraitProgram(90), CompileContender.DOVETAIL);
  private static final Trial JAVAC =
      new Trial.Compilation(new TraitProgram(90), CompileContender.PLAIN_JAVAC);
  private static final Row ROW = new Row("row", Metric.TIME, DOVETAIL, JAVAC);

  @Test
  void theIntervalDropsOutliersOnceThereAreEnoughValues() {
    assertThat(Estimate.of(7)).isEqualTo(new Estimate(7, 7, 7));
    assertThat(Estimate.of(5, 1, 99, 2, 3)).isEqualTo(new Estimate(3, 1, 99));
    assertThat(Estimate.of(1, 2, 3, 4, 5, 6, 7, 99)).isEqualTo(new Estimate(4.5, 2, 7));
  }

  @Test
  void driftBetweenRoundsCancels() {
    assertThat(Estimate.ofRatios(new double[] {2, 20, 6}, new double[] {1, 10, 3}))
        .isEqualTo(new Estimate(2, 2, 2));
  }

  @Test
  void aRowShowsItsRatioErrorAndTargets() {
    Map<Trial, List<Sample>> samples =
        Map.of(DOVETAIL, times(12, 14, 16), JAVAC, times(10, 10, 10));
    assertThat(Table.of(List.of(ROW.must(1.5).aim(1.1)), samples))
        .endsWith(
            "| row | plain javac | 14.00 ns | 10.00 ns | 1.40x | 1.20x to 1.60x | 1.50x met? | 1.10x missed |\n");
  }

  @Test
  void onlyNoAllocationIsLevelWithNoAllocation() {
    List<Row> rows = List.of(new Row("row", Metric.ALLOCATION, DOVETAIL, JAVAC).must(1));
    List<Sample> none = List.of(new Sample(1, 0.001));
    assertThat(Table.of(rows, Map.of(DOVETAIL, none, JAVAC, none))).contains("1.00x met");
    assertThat(Table.of(rows, Map.of(DOVETAIL, List.of(new Sample(1, 16)), JAVAC, none)))
        .contains("1.00x missed");
  }

  @Test
  void roundsAlternateAndRowsShareTrials() {
    assertThat(Schedule.of(List.of(ROW, ROW.must(2)), Options.parse("--rounds=3")))
        .containsExactly(DOVETAIL, JAVAC, JAVAC, DOVETAIL, DOVETAIL, JAVAC)
        .inOrder();
  }

  @Test
  void aPeerWithNoTargetGetsFewerRounds() {
    List<Row> rows = Rows.all().stream().filter(row -> row.name().equals("merge")).toList();
    List<Trial> schedule = Schedule.of(rows, Options.parse());
    assertThat(schedule.stream().filter(rows.get(0).baseline()::equals).count()).isEqualTo(5);
    assertThat(schedule.stream().filter(rows.get(1).baseline()::equals).count()).isEqualTo(3);
  }

  @Test
  void eachRowCanBePickedByItsTitle() {
    assertThat(Rows.all().stream().map(Row::title).toList()).containsNoDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--fast", "--rounds=0", "--millis=soon", "--rows=(", "--jdk=nowhere"})
  void aBadOptionIsRefused(String option) {
    assertThrows(IllegalArgumentException.class, () -> Options.parse(option));
  }

  private static List<Sample> times(double... nanos) {
    return Arrays.stream(nanos).mapToObj(time -> new Sample(time, 0)).toList();
  }
}
