package dev.dovetail.examples.lox.variables;

import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.RunError;
import org.jspecify.annotations.Nullable;

/**
 * Where a variable lives. A local is at an index of the frame. If a closure captures it, the frame
 * holds a cell there, which the closure shares. A global is a cell of its own.
 */
public final class Slot {
  private final int index;
  private final @Nullable Cell global;
  private boolean inCell;

  /** A global that is not declared yet has no value. */
  private static final class Cell {
    @Nullable Object value;
  }

  private Slot(int index, @Nullable Cell global) {
    this.index = index;
    this.global = global;
    this.inCell = global != null;
  }

  static Slot local(int index) {
    return new Slot(index, null);
  }

  static Slot global(@Nullable Object value) {
    Cell cell = new Cell();
    cell.value = value;
    return new Slot(-1, cell);
  }

  int index() {
    return index;
  }

  boolean isInCell() {
    return inCell;
  }

  void moveToCell() {
    inCell = true;
  }

  /** Begins a new life of the variable: closures that hold the last one keep that. */
  public void renew(Frame frame) {
    if (inCell && global == null) {
      frame.set(index, new Cell());
    }
  }

  public Object read(Frame frame, Name name) {
    if (!inCell) {
      return frame.get(index);
    }
    Object value = cell(frame).value;
    if (value == null) {
      throw undeclared(name);
    }
    return value;
  }

  public void write(Frame frame, Object value) {
    if (inCell) {
      cell(frame).value = value;
    } else {
      frame.set(index, value);
    }
  }

  void assign(Frame frame, Name name, Object value) {
    if (global != null && global.value == null) {
      throw undeclared(name);
    }
    write(frame, value);
  }

  private Cell cell(Frame frame) {
    return global != null ? global : (Cell) frame.get(index);
  }

  private static RunError undeclared(Name name) {
    return new RunError(name.line(), "No variable '" + name.text() + "' is declared.");
  }
}
