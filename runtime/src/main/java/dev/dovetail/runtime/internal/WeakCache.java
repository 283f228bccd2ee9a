package dev.dovetail.runtime.internal;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives one value for each key, for as long as something else uses that value. It holds neither
 * strongly, so it keeps no class loader alive; a {@code ClassValue} would tie the loaders that a
 * value mentions to the class that it is stored on.
 *
 * <p>A value must hold its own key, or its entry goes early.
 */
public final class WeakCache<K, V> {
  private final Map<K, WeakReference<V>> entries = new WeakHashMap<>();

  /** Computes outside the lock. Threads that race may each compute, and all get the same value. */
  public V get(K key, Function<K, V> compute) {
    V known = find(key);
    return known != null ? known : keepFirst(key, compute.apply(key));
  }

  private synchronized @Nullable V find(K key) {
    WeakReference<V> entry = entries.get(key);
    return entry == null ? null : entry.get();
  }

  private synchronized V keepFirst(K key, V value) {
    V earlier = find(key);
    if (earlier != null) {
      return earlier;
    }
    // A put alone would keep a dead entry's key, which the new value does not hold.
    entries.remove(key);
    entries.put(key, new WeakReference<>(value));
    return value;
  }
}
