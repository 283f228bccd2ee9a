package dev.dovetail.processor.edits;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.dovetail.processor.testing.CaseFiles;
import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Makes each edit that an error of a case file offers. The error must go, the pasted code must
 * compile, and Dovetail must find nothing new. {@code -Dcases=text} keeps the files whose path
 * holds the text.
 */
class OfferedEditsTest {
  @TestFactory
  Stream<DynamicTest> eachEditMendsItsError() throws IOException {
    return CaseFiles.chosen().stream()
        .filter(name -> !CaseFiles.read(name).errors().isEmpty())
        .map(name -> dynamicTest(name, () -> check(name, CaseFiles.read(name).compilations())));
  }

  private static void check(String name, List<Map<String, String>> sources) {
    List<Message> errors = compile(sources).errors();
    List<Outline.ClassText> types = Outline.of(sources);
    for (Message error : errors) {
      for (Offer offer : Offer.in(error.text())) {
        List<String> attempts = new ArrayList<>();
        boolean mended =
            new Pasting(sources, types, error, offer)
                .outcomes()
                .anyMatch(
                    edited -> {
                      // Parts may have yet to give what the goal wants at a type that the edit
                      // changes.
                      boolean changesAType =
                          offer.words().matches("(?s).*(wrap one|that you mean).*");
                      List<Message> left =
                          complaints(edited, error, errors).stream()
                              .filter(
                                  e -> !(changesAType && e.code().equals(Optional.of("Missing"))))
                              .toList();
                      attempts.add(String.join("", edited.get(edited.size() - 1).values()) + left);
                      return left.isEmpty();
                    });
        assertWithMessage("%s: %s\nThe first attempt:\n%s", name, error, attempts.get(0))
            .that(mended)
            .isTrue();
      }
    }
  }

  /**
   * Other code of the user's may have to follow an edit, such as the caller of a method that now
   * throws.
   */
  private static List<Message> complaints(
      List<Map<String, String>> edited, Message mended, List<Message> before) {
    List<String> others =
        before.stream()
            .filter(error -> !error.equals(mended))
            .map(OfferedEditsTest::headline)
            .toList();
    List<Message> after = compile(edited).errors();
    return after.stream()
        .filter(
            error ->
                error.code().isPresent()
                    ? !others.contains(headline(error))
                    : !error.inOwnSource() || isPasted(edited, error) || isSyntax(error))
        .toList();
  }

  private static boolean isPasted(List<Map<String, String>> edited, Message error) {
    return edited.stream()
        .flatMap(files -> Stream.ofNullable(files.get(error.file())))
        .anyMatch(
            text ->
                text.lines()
                    .skip(error.line() - 1L)
                    .limit(1)
                    .anyMatch(line -> line.contains(Pasting.MARK)));
  }

  /** These keep the processor from running, and so would hide its errors. */
  private static boolean isSyntax(Message error) {
    return error.text().matches("(?s).*(expected|illegal start|duplicate|does not exist).*");
  }

  private static String headline(Message error) {
    return error.text().lines().findFirst().orElseThrow();
  }

  /** The first compilation that fails, or else the last. */
  private static Compilation compile(List<Map<String, String>> sources) {
    Compilation last = TestCompiler.JAVAC.job().sources(sources.get(0)).compile();
    for (int i = 1; i < sources.size() && last.succeeded(); i++) {
      last = TestCompiler.JAVAC.job().after(last).sources(sources.get(i)).compile();
    }
    return last;
  }
}
