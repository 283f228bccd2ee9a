package dev.dovetail.runtime.support;

import org.jspecify.annotations.Nullable;

/** A kind of value that can have nodes inside it. */
interface Holder {
  /** What the value holds, in order, in a new array. */
  @Nullable Object[] parts(Object value);

  /** A value like the old one that holds these parts. It may keep the array. */
  Object with(Object old, @Nullable Object[] parts);
}
