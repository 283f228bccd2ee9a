package dev.dovetail.processor.differential;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dovetail.MergeRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/**
 * The processor and {@code Merge} must agree on random programs: on the verdict, on the error code,
 * and on every call and result. {@code -Ddifferential.programs=5000} tries more of them, and {@code
 * -Ddifferential.seed=2} others.
 */
class DifferentialTest {
  private static final int USUAL_PROGRAMS = 250;
  private static final int PROGRAMS = Integer.getInteger("differential.programs", USUAL_PROGRAMS);
  private static final long SEED = Long.getLong("differential.seed", 1);
  private static final int BATCH_SIZE = 100;

  /** For each verdict and feature, the number of programs that had it. */
  private final Map<String, Integer> counts = new TreeMap<>();

  @Test
  void processorAndMergeAgree() {
    Random seeds = new Random(SEED);
    for (int start = 0; start < PROGRAMS; start += BATCH_SIZE) {
      List<Program> programs = new ArrayList<>();
      for (int i = start; i < Math.min(start + BATCH_SIZE, PROGRAMS); i++) {
        programs.add(Program.random("program" + i, seeds.nextLong()));
      }
      Batch batch = new Batch(programs);
      programs.forEach(program -> compare(program, batch));
    }
    // Fewer programs, as for repeating an early failure, may miss something by chance.
    if (PROGRAMS >= USUAL_PROGRAMS) {
      assertCoverage();
    }
  }

  private void compare(Program program, Batch batch) {
    Comparison comparison;
    try {
      comparison = Comparison.of(program, batch);
    } catch (AssertionError | ReflectiveOperationException | RuntimeException | LinkageError e) {
      throw new AssertionError(
          "%s of -Ddifferential.seed=%d: %s\n%s".formatted(program.name(), SEED, e, program), e);
    }
    count(comparison.verdict());
    count(comparison.verdict() + " under " + program.rule());
    comparison.features().forEach(feature -> count(feature.name()));
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }

  private void assertCoverage() {
    assertPercent(Comparison.ACCEPTED, 30);
    assertPercent("Conflict", 8);
    assertPercent("Missing", 8);
    assertPercent("Ambiguous", 3);
    assertPercent(Feature.NESTING.name(), 10);
    assertPercent(Feature.DISPATCH.name(), 5);
    for (Feature feature : Feature.values()) {
      assertPercent(feature.name(), 2);
    }
    for (MergeRule rule : MergeRule.values()) {
      assertPercent(Comparison.ACCEPTED + " under " + rule, 2);
    }
  }

  private void assertPercent(String what, int least) {
    assertWithMessage("Programs with %s, among %s", what, counts)
        .that(counts.getOrDefault(what, 0))
        .isAtLeast(PROGRAMS * least / 100);
  }
}
