package dev.dovetail.benchmarks.run;

import dev.dovetail.benchmarks.compile.CompileContender;
import dev.dovetail.benchmarks.compile.Program;
import java.util.Map;
import java.util.TreeMap;

/** One contender at one piece of work: what a single process measures. Rows share trials. */
sealed interface Trial {
  Enum<?> contender();

  /** Names the work. Trials of the same work run next to each other. */
  String work();

  /**
   * A JMH fork.
   *
   * @param units how many nodes or calls one JMH operation stands for
   */
  record Fork(Class<?> benchmark, Map<String, Object> parameters, int units, Enum<?> contender)
      implements Trial {
    @Override
    public String work() {
      return benchmark.getSimpleName()
          + (parameters.isEmpty() ? "" : " " + new TreeMap<>(parameters));
    }
  }

  /** A run of javac. */
  record Compilation(Program program, CompileContender contender) implements Trial {
    @Override
    public String work() {
      return "javac " + program;
    }
  }
}
