package dev.dovetail.processor.builds;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dovetail.processor.testing.Case;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One save in a sequence of edits, and what the build after it must give.
 *
 * <p>A file of {@code src/test/resources/edits} is a list of steps, each after a line {@code ////
 * ---- title} and written as a {@link Case}. A path starts with {@code app/} or {@code lib/}, which
 * is both the package and the project. A source that reads {@code deleted} is removed. An error is
 * {@code // error: File.java word...}, or {@code // maybe:} if only some builders get as far as
 * that.
 */
record Step(
    String title,
    Map<String, String> sources,
    List<String> output,
    List<Case.ExpectedError> errors,
    List<Case.ExpectedError> allowed) {
  static final String DELETED = "deleted\n";

  static List<Step> parseAll(String text) {
    return Stream.of(text.split("(?m)^//// ---- ", -1)).skip(1).map(Step::parse).toList();
  }

  private static Step parse(String text) {
    String[] titleAndBody = text.split("\n", 2);
    Case body = Case.parse(titleAndBody[1]);
    Case widest = Case.parse(titleAndBody[1].replace("// maybe:", "// error:"));
    return new Step(
        titleAndBody[0], body.compilations().get(0), body.output(), body.errors(), widest.errors());
  }

  /** Fails unless each problem is expected, and each expected one is there. */
  void check(List<Problem> problems) {
    assertWithMessage("Unexpected problems")
        .that(problems.stream().filter(p -> allowed.stream().noneMatch(p::is)).toList())
        .isEmpty();
    assertWithMessage("Errors that are not among %s", problems)
        .that(errors.stream().filter(e -> problems.stream().noneMatch(p -> p.is(e))).toList())
        .isEmpty();
  }
}
