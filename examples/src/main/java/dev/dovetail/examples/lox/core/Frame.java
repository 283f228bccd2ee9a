package dev.dovetail.examples.lox.core;

/** The local variables of one call, or of one top-level statement. */
public final class Frame {
  private static final int FIELDS = 2;
  private static final Object[] NONE = {};

  // Every frame has these. Most calls need no more, and then make no array.
  private Object first = Values.NIL;
  private Object second = Values.NIL;
  private final Object[] rest;
  private final int depth;

  public Frame(int size, int depth) {
    this.rest = size > FIELDS ? new Object[size - FIELDS] : NONE;
    this.depth = depth;
  }

  public Object get(int slot) {
    return slot == 0 ? first : slot == 1 ? second : rest[slot - FIELDS];
  }

  public void set(int slot, Object value) {
    if (slot == 0) {
      first = value;
    } else if (slot == 1) {
      second = value;
    } else {
      rest[slot - FIELDS] = value;
    }
  }

  /** The number of calls in progress. */
  public int depth() {
    return depth;
  }
}
