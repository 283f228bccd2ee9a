package dev.dovetail.processor.differential;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.toSet;

import dev.dovetail.processor.testing.Message;
import dev.dovetail.runtime.MergeException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What both sides made of a program, once they are found to agree.
 *
 * @param verdict {@link #ACCEPTED}, or the code of the fault
 */
record Comparison(String verdict, Set<Feature> features) {
  static final String ACCEPTED = "accepted";

  private static final List<Set<String>> STEPS =
      List.of(
          Set.of("Declaration"),
          Set.of("Conflict"),
          Set.of("Missing", "Ambiguous", "Limit"),
          Set.of("Throws"));
  private static final Pattern TAG = Pattern.compile("\\[Dovetail/(\\w+)]");

  /** Fails where the two sides differ. */
  static Comparison of(Program program, Batch batch) throws ReflectiveOperationException {
    List<Message> refusals = batch.refusals(program);
    Method merge =
        Arrays.stream(batch.load(program, "Types").getMethods())
            .filter(method -> method.getName().equals("merge"))
            .findFirst()
            .orElseThrow();
    Run linked = new Run(program.seed());
    Object whole;
    try {
      whole = merge.invoke(null, linked.parts(merge.getParameterTypes()));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof MergeException fault) {
        return refused(refusals, fault);
      }
      throw e;
    }
    assertWithMessage("Merge accepts what the processor refuses").that(refusals).isEmpty();
    linked.exercise(whole, merge.getReturnType());

    Run generated = new Run(program.seed());
    Constructor<?> constructor = batch.load(program, "ComposedWhole").getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    generated.exercise(
        constructor.newInstance(generated.parts(merge.getParameterTypes())), merge.getReturnType());

    assertSameLog(generated.log(), linked.log());
    return new Comparison(ACCEPTED, linked.features());
  }

  /**
   * The processor reports the faults of all steps, and {@code Merge} those of the first step that
   * fails. Its steps are to settle (Declaration), to merge (Conflict), to derive (Missing,
   * Ambiguous, Limit) and to check exceptions (Throws). So its codes must be just the processor's
   * codes of the earliest step.
   */
  private static Comparison refused(List<Message> refusals, MergeException fault) {
    Set<String> all =
        refusals.stream()
            .map(m -> m.code().orElseThrow(() -> new AssertionError(m)))
            .collect(toSet());
    Set<String> earliest =
        STEPS.stream()
            .map(step -> step.stream().filter(all::contains).collect(toSet()))
            .filter(codes -> !codes.isEmpty())
            .findFirst()
            .orElse(all);
    String message = String.valueOf(fault.getMessage());
    assertWithMessage("Merge says:\n%s\nThe processor says:\n%s", message, refusals)
        .that(TAG.matcher(message).results().map(tag -> tag.group(1)).collect(toSet()))
        .isEqualTo(earliest);
    assertWithMessage("code()").that(fault.code()).isIn(earliest);
    return new Comparison(fault.code(), Set.of());
  }

  /** Shows only the lines around the first difference, as the rest follows from it. */
  private static void assertSameLog(List<String> generated, List<String> linked) {
    int at = Arrays.mismatch(generated.toArray(), linked.toArray());
    if (at >= 0) {
      throw new AssertionError(
          "The calls differ.\nGenerated:%s\nMerge:%s"
              .formatted(around(generated, at), around(linked, at)));
    }
  }

  private static String around(List<String> log, int at) {
    return "\n  "
        + String.join("\n  ", log.subList(Math.max(0, at - 6), Math.min(log.size(), at + 3)));
  }
}
