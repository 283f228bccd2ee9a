package dev.dovetail.processor.builds;

import dev.dovetail.processor.testing.Case;

/** An error or a warning that a builder shows, in the file of that simple name. */
record Problem(String file, int line, String text) {
  boolean is(Case.ExpectedError expected) {
    return file.equals(expected.code()) && expected.words().stream().allMatch(text::contains);
  }
}
