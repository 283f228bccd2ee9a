package dev.dovetail.examples.lox.functions;

import dev.dovetail.Stored;
import dev.dovetail.examples.lox.variables.Layout;

/** A node that keeps the layout of its function's frames. */
public interface Framed {
  @Stored
  Layout layout();

  void layout(Layout layout);
}
