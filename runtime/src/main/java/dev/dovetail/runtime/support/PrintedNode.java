package dev.dovetail.runtime.support;

import org.jspecify.annotations.Nullable;

/** The base of every generated node. It has no fields, and prints a tree of any depth. */
@SuppressWarnings("exports")
public abstract class PrintedNode {
  /** For generated subclasses. */
  protected PrintedNode() {}

  /** Returns the name of the constructor. */
  protected abstract String name$();

  /** Returns the constructor's arguments in a new array. */
  protected abstract @Nullable Object[] arguments$();

  /** Returns what can be looked into among the arguments. */
  protected Holders holders$() {
    return Holders.STANDARD;
  }

  /** Returns whether a part gives this node its {@code toString}. */
  protected boolean hasGivenToString$() {
    return false;
  }

  /**
   * Returns the composition of a node whose operations have gained state: see {@link
   * SharedOperations}.
   */
  protected @Nullable Object composition$() {
    return null;
  }

  @Override
  public String toString() {
    return Printer.print(this);
  }
}
