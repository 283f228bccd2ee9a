package dev.dovetail.benchmarks.compile;

import java.io.IOException;

/** A program whose compilation is measured. Its text names it in rows and in folders. */
public interface Program {
  /** Writes the sources as a user of Dovetail would, in the package {@code app}. */
  void writeForDovetail(SourceFolder folder) throws IOException;

  /** Writes the same program with Lombok's {@code @Delegate}, if it can be. */
  default void writeForLombok(SourceFolder folder) throws IOException {
    throw new UnsupportedOperationException("Lombok cannot express " + this);
  }
}
