package dev.dovetail.examples.lox.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a statement does. */
public interface Execute {
  /** Returns null if control goes on to the next statement. */
  @Nullable Jump execute(Frame frame);

  /** Executes the statements in order, until one jumps. */
  static @Nullable Jump all(List<? extends Execute> statements, Frame frame) {
    for (int i = 0; i < statements.size(); i++) {
      Jump jump = statements.get(i).execute(frame);
      if (jump != null) {
        return jump;
      }
    }
    return null;
  }
}
