package dev.dovetail.runtime.support;

import org.jspecify.annotations.Nullable;

/** Gives the replacements for a node's arguments. */
@SuppressWarnings("exports")
public abstract class ChildMapper {
  ChildMapper() {}

  /** Returns the replacement for an argument of the owner, or the argument itself. */
  public abstract @Nullable Object map(TreeBase<?> owner, @Nullable Object argument, int depth);
}
