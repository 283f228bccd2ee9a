package dev.dovetail.runtime.support;

import dev.dovetail.runtime.TreeNode;
import java.util.Spliterators;
import java.util.function.Consumer;

/** A node and all below it, parents first. */
final class Walk extends Spliterators.AbstractSpliterator<TreeNode<?>> {
  private final ChildStack stack = new ChildStack();

  Walk(TreeNode<?> root) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    stack.push(root);
  }

  @Override
  @SuppressWarnings(
      "unchecked") // The stack holds tree nodes alone; a cast of each would only cost.
  public boolean tryAdvance(Consumer<? super TreeNode<?>> action) {
    if (stack.size() == 0) {
      return false;
    }
    Object node = stack.pop();
    stack.pushChildren(node);
    ((Consumer<Object>) action).accept(node);
    return true;
  }
}
