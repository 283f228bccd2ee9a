package dev.dovetail.examples.lox.core;

/** The local variables of one call, or of one top-level statement. */
public final class Frame {
  private final Object[] slots;
  private final int depth;

  public Frame(int size, int depth) {
    this.slots = new Object[size];
    this.depth = depth;
  }

  public Object get(int slot) {
    return slots[slot];
  }

  public void set(int slot, Object value) {
    slots[slot] = value;
  }

  /** The number of calls in progress. */
  public int depth() {
    return depth;
  }
}
