package dev.dovetail.processor.differential;

import static java.util.stream.Collectors.groupingBy;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Programs that are compiled together, as one compilation each would take minutes. An error stops
 * all class files, so a first pass gets the verdicts and a second leaves the refused compositions
 * out.
 */
final class Batch {
  private final Map<String, List<Message>> refusals;
  private final Compilation accepted;

  Batch(List<Program> programs) {
    Compilation verdicts = job(programs, program -> true).options("-proc:only").compile();
    refusals = verdicts.errors().stream().collect(groupingBy(Batch::packageOf));
    accepted = job(programs, program -> refusals(program).isEmpty()).compile();
    for (Program program : programs) {
      List<Message> stray =
          accepted.diagnostics().stream().filter(m -> packageOf(m).equals(program.name())).toList();
      if (!stray.isEmpty()) {
        throw new AssertionError("Does not compile cleanly: " + stray + "\n" + program);
      }
    }
    accepted.assertClean();
  }

  /** The errors of the processor. */
  List<Message> refusals(Program program) {
    return refusals.getOrDefault(program.name(), List.of());
  }

  Class<?> load(Program program, String simpleName) {
    return accepted.load(program.name() + "." + simpleName);
  }

  private static CompileJob job(List<Program> programs, Predicate<Program> composed) {
    CompileJob job =
        TestCompiler.JAVAC.job().library(Vocabulary.class).options("-Xmaxerrs", "100000");
    for (Program program : programs) {
      job.source(program.name() + "/Types.java", program.types());
      if (composed.test(program)) {
        job.source(program.name() + "/Whole.java", program.composition());
      }
    }
    return job;
  }

  private static String packageOf(Message message) {
    return message.file().replaceAll("/.*", "");
  }
}
