package dev.dovetail.runtime.support;

import dev.dovetail.runtime.TreeNode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The nodes that a traversal has yet to visit, the next one on top. */
@SuppressWarnings("exports")
public final class ChildStack {
  /** Not an array of the interface, since each store into one would be checked. */
  private Object[] nodes = new Object[8];

  private int size;

  ChildStack() {}

  static ChildStack below(TreeBase<?> parent) {
    ChildStack stack = new ChildStack();
    parent.push$(stack);
    return stack;
  }

  /** Pushes the nodes in an argument of the owner, last first. */
  public void push(TreeBase<?> owner, @Nullable Object argument) {
    if (argument instanceof TreeBase<?> node) {
      push(node);
    } else if (argument != null) {
      pushInside(owner.holders$(), argument);
    }
  }

  private void pushInside(Holders holders, Object argument) {
    Deque<Object> unopened = new ArrayDeque<>();
    for (Object value = argument; value != null; value = unopened.pollLast()) {
      Holder holder = holders.of(value);
      if (holder != null) {
        for (Object part : holder.parts(value)) {
          if (part != null) {
            unopened.addLast(part);
          }
        }
      } else if (value instanceof TreeBase<?> node) {
        push(node);
      } else if (value instanceof TreeNode<?> leaf) {
        push(leaf);
      }
    }
  }

  void push(TreeNode<?> node) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
    }
    nodes[size++] = node;
  }

  void pushChildren(Object node) {
    if (node instanceof TreeBase<?> parent) {
      parent.push$(this);
    }
  }

  Object pop() {
    return nodes[--size];
  }

  int size() {
    return size;
  }
}
