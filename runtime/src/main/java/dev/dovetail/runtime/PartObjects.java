package dev.dovetail.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** For each part of a merge in order, the object or its mixin. Joining two copies neither. */
sealed interface PartObjects {

  /** No part, or one. */
  record Listed(List<Object> objects) implements PartObjects {}

  /** The parts of one merge, then those of another. */
  record Joined(PartObjects first, PartObjects second) implements PartObjects {}

  default List<Object> toList() {
    List<Object> all = new ArrayList<>();
    Deque<PartObjects> pending = new ArrayDeque<>();
    pending.push(this);
    while (!pending.isEmpty()) {
      PartObjects next = pending.pop();
      if (next instanceof Joined joined) {
        pending.push(joined.second());
        pending.push(joined.first());
      } else {
        all.addAll(((Listed) next).objects());
      }
    }
    return all;
  }
}
