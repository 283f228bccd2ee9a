package dev.dovetail.examples.store;

import dev.dovetail.Super;
import dev.dovetail.Trait;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A layer that remembers the entries that were read last. It requires {@code count}. */
@Trait
abstract class Caching {
  private final Map<String, String> recent =
      new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);
  private final int capacity;

  Caching(int capacity) {
    if (capacity < 0) {
      throw new IllegalArgumentException("The capacity is negative: " + capacity);
    }
    this.capacity = capacity;
  }

  @Super("get")
  abstract Optional<String> getBelow(String key);

  @Super("put")
  abstract void putBelow(String key, String value);

  abstract void count(String event);

  Optional<String> get(String key) {
    String cached = recent.get(key);
    if (cached != null) {
      count("hit");
      return Optional.of(cached);
    }
    count("miss");
    Optional<String> stored = getBelow(key);
    stored.ifPresent(value -> remember(key, value));
    return stored;
  }

  void put(String key, String value) {
    putBelow(key, value);
    recent.remove(key);
  }

  int size() {
    return recent.size();
  }

  private void remember(String key, String value) {
    recent.put(key, value);
    if (size() > capacity) {
      recent.remove(recent.keySet().iterator().next());
    }
  }
}
