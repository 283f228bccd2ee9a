package dev.dovetail.runtime.support;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One comparison of two trees. What lies too deep for a call is put off, and compared last. */
@SuppressWarnings("exports")
public final class Equality {
  private record PutOff(TreeBase<?> owner, Object one, Object other, @Nullable PutOff next) {}

  private @Nullable PutOff putOff;

  private Equality() {}

  static boolean of(TreeBase<?> one, Object other) {
    Equality equality = new Equality();
    return one.equal$(other, equality, 0) && equality.finish();
  }

  private boolean finish() {
    for (PutOff pair = putOff; pair != null; pair = putOff) {
      putOff = pair.next();
      if (!same(pair.owner(), pair.one(), pair.other(), 0)) {
        return false;
      }
    }
    return true;
  }

  /** Compares an argument of the owner with its counterpart. Returns false only if they differ. */
  public boolean same(TreeBase<?> owner, @Nullable Object one, @Nullable Object other, int depth) {
    if (one == other) {
      return true;
    }
    return (one instanceof TreeBase<?> node && depth < TreeBase.DEEPEST_CALL)
        ? node.equal$(other, this, depth + 1)
        : sameValues(owner, one, other, depth + 1);
  }

  private boolean sameValues(
      TreeBase<?> owner, @Nullable Object one, @Nullable Object other, int depth) {
    if (one == null || other == null) {
      return false;
    } else if (depth > TreeBase.DEEPEST_CALL) {
      putOff = new PutOff(owner, one, other, putOff);
      return true;
    }
    Holders holders = owner.holders$();
    Holder holder = holders.of(one);
    if (holder == null
        || holder == Container.SET
        || (holder instanceof RecordHolder record && record.comparesItself())) {
      return Objects.deepEquals(one, other);
    } else if (holder != holders.of(other)) {
      return false;
    }
    return holder == Container.MAP
        ? sameMaps(owner, (Map<?, ?>) one, (Map<?, ?>) other, depth)
        : sameParts(owner, holder.parts(one), holder.parts(other), depth);
  }

  private boolean sameParts(
      TreeBase<?> owner, @Nullable Object[] ones, @Nullable Object[] others, int depth) {
    boolean same = ones.length == others.length;
    for (int i = 0; same && i < ones.length; i++) {
      same = same(owner, ones[i], others[i], depth);
    }
    return same;
  }

  private boolean sameMaps(TreeBase<?> owner, Map<?, ?> one, Map<?, ?> other, int depth) {
    if (!one.keySet().equals(other.keySet())) {
      return false;
    }
    for (Map.Entry<?, ?> entry : one.entrySet()) {
      if (!same(owner, entry.getValue(), other.get(entry.getKey()), depth)) {
        return false;
      }
    }
    return true;
  }
}
