package dev.dovetail.processor.traits;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random programs run as the model says, or get its errors. {@code -Dtraits.seed=2} tries others.
 */
class RandomTraitsTest {
  private static final int SOUND = Integer.getInteger("traits.programs", 70);
  private static final int FAULTY = SOUND / 3;
  private static final List<String> FEATURES =
      List.of(
          "requirement",
          "late binding",
          "glue",
          "WITHOUT",
          "MINUS",
          "RENAME",
          "overrides",
          "first wins",
          "shared part",
          "layer",
          "two layers",
          "nothing below");

  private record Sample(String name, Model model, String trace, String source) {}

  @ParameterizedTest
  @CsvSource({
    "JAVAC, COMPOSITION",
    "JAVAC, CLASS_WITH_TRAITS",
    "ECJ, COMPOSITION",
    "ECJ, CLASS_WITH_TRAITS"
  })
  void programsDoWhatTheModelSays(TestCompiler compiler, Unit.Form form)
      throws ReflectiveOperationException {
    Random random =
        new Random(Objects.hash(Long.getLong("traits.seed", 1), compiler.name(), form.name()));
    List<Sample> sound = draw(random, form, SOUND, true);
    Compilation compiled = compile(compiler, sound);
    for (Sample sample : sound) {
      assertWithMessage("%s", sample.source()).that(errors(compiled, sample)).isEmpty();
    }
    compiled.assertClean();
    for (Sample sample : sound) {
      assertWithMessage("%s", sample.source())
          .that(run(compiled, sample))
          .isEqualTo(sample.trace());
    }
    assertWithMessage("The rules that took effect")
        .that(
            sound.stream().flatMap(sample -> sample.model().features.stream()).distinct().toList())
        .containsAtLeastElementsIn(FEATURES);

    List<Sample> faulty = draw(random, form, FAULTY, false);
    Compilation refused = compile(compiler, faulty);
    for (Sample sample : faulty) {
      List<Message> errors = errors(refused, sample);
      assertWithMessage("%s\n%s", sample.source(), errors)
          .that(
              errors.stream()
                  .map(error -> error.code().orElse("the compiler's own"))
                  .distinct()
                  .toList())
          .containsExactlyElementsIn(sample.model().errors);
    }
  }

  /**
   * A faulty program has faults of one code, since one kind may hide another. Small programs are
   * the likeliest to be sound, so each sample has a least size.
   */
  private static List<Sample> draw(Random random, Unit.Form form, int count, boolean sound) {
    List<Sample> samples = new ArrayList<>();
    while (samples.size() < count) {
      Unit whole = RandomUnits.whole(random, form);
      Model model = new Model(whole);
      if (model.isSpecified
          && model.errors.size() == (sound ? 0 : 1)
          && !model.goal().isEmpty()
          && whole.flattened().count() >= 3 + samples.size() % 5) {
        String name = "program" + samples.size();
        samples.add(
            new Sample(
                name,
                model,
                sound ? model.run() : "",
                JavaText.of(name, whole, sound ? model.goal() : List.of())));
      }
    }
    return samples;
  }

  private static Object run(Compilation compiled, Sample sample)
      throws ReflectiveOperationException {
    Method all = compiled.load(sample.name() + ".Run").getDeclaredMethod("all");
    all.setAccessible(true);
    try {
      return all.invoke(null);
    } catch (InvocationTargetException e) {
      return e.getCause();
    }
  }

  private static Compilation compile(TestCompiler compiler, List<Sample> samples) {
    CompileJob job =
        compiler == TestCompiler.JAVAC
            ? compiler.job().options("-Xmaxerrs", "10000")
            : compiler.job();
    samples.forEach(sample -> job.source(sample.name() + "/Whole.java", sample.source()));
    return job.compile();
  }

  private static List<Message> errors(Compilation compilation, Sample sample) {
    return compilation.errors().stream()
        .filter(error -> error.file().startsWith(sample.name() + "/"))
        .toList();
  }
}
