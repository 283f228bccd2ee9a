package dev.dovetail.runtime.support;

import dev.dovetail.runtime.TreeNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Applies a rule to the nodes of one sort: to all of them, children first, or to the nearest. */
final class Rewriter extends ChildMapper {
  private final Class<?> sort;
  private final UnaryOperator<Object> rule;
  private final boolean nearestOnly;

  @SuppressWarnings("unchecked") // The rule is applied to nodes of its sort alone.
  private Rewriter(Class<?> sort, UnaryOperator<?> rule, boolean nearestOnly) {
    this.sort = sort;
    this.rule = (UnaryOperator<Object>) Objects.requireNonNull(rule, "rule");
    this.nearestOnly = nearestOnly;
  }

  static Rewriter ofAll(Class<?> sort, UnaryOperator<?> rule) {
    return new Rewriter(sort, rule, false);
  }

  static Rewriter ofNearest(Class<?> sort, UnaryOperator<?> rule) {
    return new Rewriter(sort, rule, true);
  }

  @Override
  public @Nullable Object map(TreeBase<?> owner, @Nullable Object argument, int depth) {
    if (argument instanceof TreeBase<?> node && depth < TreeBase.DEEPEST_CALL) {
      return rewrite(node, depth);
    }
    return argument == null ? null : mapValue(owner, argument, depth);
  }

  Object rewrite(TreeBase<?> node, int depth) {
    if (!sort.isInstance(node)) {
      return node.map$(this, depth + 1);
    }
    return apply(nearestOnly ? node : node.map$(this, depth + 1));
  }

  private Object mapValue(TreeBase<?> owner, Object value, int depth) {
    Opened opened = open(owner, value);
    if (opened == null) {
      return finish(value, value);
    } else if (depth >= TreeBase.DEEPEST_CALL) {
      return withoutCalls(opened);
    }
    while (opened.hasNext()) {
      opened.replaceNext(map(owner, opened.next(), depth + 1));
    }
    return opened.close();
  }

  private Object withoutCalls(Opened root) {
    Deque<Opened> path = new ArrayDeque<>();
    Opened top = root;
    while (true) {
      if (top.hasNext()) {
        Object part = top.next();
        Opened inner = part == null ? null : open(top.owner, part);
        if (inner == null) {
          top.replaceNext(part == null ? null : finish(part, part));
        } else {
          path.push(top);
          top = inner;
        }
      } else {
        Object done = finish(top.value, top.close());
        if (path.isEmpty()) {
          return done;
        }
        top = path.pop();
        top.replaceNext(done);
      }
    }
  }

  /** Null if there is nothing to do inside the value. */
  private @Nullable Opened open(TreeBase<?> owner, Object value) {
    if (value instanceof TreeBase<?> node) {
      return nearestOnly && sort.isInstance(node)
          ? null
          : new Opened(node, node, NodeHolder.INSTANCE);
    }
    Holder holder = owner.holders$().of(value);
    return holder == null ? null : new Opened(owner, value, holder);
  }

  private Object finish(Object old, Object mapped) {
    return sort.isInstance(old) ? apply(mapped) : mapped;
  }

  private Object apply(Object node) {
    Object result = rule.apply(node);
    if (result == null) {
      throw returnedNull(node);
    }
    return result;
  }

  private static NullPointerException returnedNull(Object node) {
    return new NullPointerException(
        "The rule returned null for a node made by "
            + ((TreeNode<?>) node).constructorName()
            + ". To keep a node, return it.");
  }

  /** A value whose parts are being replaced, in order. */
  private static final class Opened {
    final TreeBase<?> owner;
    final Object value;
    private final Holder holder;
    private final @Nullable Object[] parts;
    private int next;
    private boolean changed;

    Opened(TreeBase<?> owner, Object value, Holder holder) {
      this.owner = owner;
      this.value = value;
      this.holder = holder;
      this.parts = holder.parts(value);
    }

    boolean hasNext() {
      return next < parts.length;
    }

    @Nullable Object next() {
      return parts[next];
    }

    void replaceNext(@Nullable Object part) {
      if (part != parts[next]) {
        parts[next] = part;
        changed = true;
      }
      next++;
    }

    Object close() {
      return changed ? holder.with(value, parts) : value;
    }
  }
}
