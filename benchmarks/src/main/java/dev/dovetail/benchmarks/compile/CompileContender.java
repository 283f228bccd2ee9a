package dev.dovetail.benchmarks.compile;

/** The ways to get a workload compiled. */
public enum CompileContender {
  /** The traits and compositions, with the processor. */
  DOVETAIL,
  /** The same sources and those that the processor wrote, under {@code -proc:none}. */
  PLAIN_JAVAC,
  /** The same sources, with {@link CopyingProcessor} in place of Dovetail. */
  COPYING_PROCESSOR,
  /** The same classes, composed by {@code @Delegate}. */
  LOMBOK
}
