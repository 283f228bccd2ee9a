package dev.dovetail.runtime.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hash codes of arguments, in step with {@link Equality}. */
final class Hashing {
  /** What lies inside more holders than this, with no node between them, is left out. */
  private static final int DEEPEST_HOLDER = 64;

  private Hashing() {}

  static int of(TreeBase<?> owner, @Nullable Object argument, int depth) {
    return argument instanceof TreeBase<?> node
        ? ofNode(node, depth)
        : ofValue(owner.holders$(), argument, depth, 0);
  }

  private static int ofNode(TreeBase<?> node, int depth) {
    int known = node.knownHash$();
    if (known != 0) {
      return known;
    }
    return depth < TreeBase.DEEPEST_CALL ? node.hash$(depth + 1) : bottomUp(node);
  }

  private static int ofValue(Holders holders, @Nullable Object value, int depth, int nesting) {
    if (value instanceof TreeBase<?> node) {
      return ofNode(node, depth + nesting);
    } else if (value == null || nesting > DEEPEST_HOLDER) {
      return 0;
    }
    Holder holder = holders.of(value);
    if (holder == null
        || holder == Container.SET
        || (holder instanceof RecordHolder record && record.hashesItself())) {
      return value.getClass().isArray()
          ? Arrays.deepHashCode(new Object[] {value})
          : value.hashCode();
    }
    int hash = 1;
    if (holder == Container.MAP) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        hash +=
            Objects.hashCode(entry.getKey())
                ^ ofValue(holders, entry.getValue(), depth, nesting + 1);
      }
    } else {
      for (Object part : holder.parts(value)) {
        hash = 31 * hash + ofValue(holders, part, depth, nesting + 1);
      }
    }
    return hash;
  }

  /** Hashes each node after its children, so that none has to call further down. */
  private static int bottomUp(TreeBase<?> root) {
    ChildStack stack = new ChildStack();
    BitSet opened = new BitSet();
    stack.push(root);
    int hash = 0;
    while (stack.size() > 0) {
      int place = stack.size() - 1;
      if (stack.pop() instanceof TreeBase<?> node) {
        int known = node.knownHash$();
        if (known == 0 && !opened.get(place)) {
          opened.set(place);
          stack.push(node);
          node.push$(stack);
        } else {
          opened.clear(place);
          hash = known != 0 ? known : node.hash$(0);
        }
      }
    }
    return hash;
  }
}
