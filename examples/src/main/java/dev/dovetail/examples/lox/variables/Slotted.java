package dev.dovetail.examples.lox.variables;

import dev.dovetail.Stored;

/** A node that keeps the slot of the variable that it names. */
public interface Slotted {
  @Stored
  Slot slot();

  void slot(Slot slot);
}
