package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

/** Assertions about rejected merges. */
final class Faults {
  private Faults() {}

  /** Asserts the code and some pieces of the message, and gives the whole message. */
  static String assertFault(String code, Runnable merging, String... pieces) {
    MergeException fault = assertThrows(MergeException.class, merging::run);
    assertThat(fault).hasMessageThat().startsWith("[Dovetail/" + code + "] ");
    assertThat(fault.code()).isEqualTo(code);
    for (String piece : pieces) {
      assertThat(fault).hasMessageThat().contains(piece);
    }
    return fault.getMessage();
  }
}
