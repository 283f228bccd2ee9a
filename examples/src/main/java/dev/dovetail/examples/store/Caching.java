package dev.dovetail.examples.store;

import dev.dovetail.Trait;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Remembers the entries that were read last. Its abstract methods are what it requires. */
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

  abstract Optional<String> read(String key);

  abstract void write(String key, String value);

  abstract void count(String event);

  Optional<String> get(String key) {
    String cached = recent.get(key);
    if (cached != null) {
      count("hit");
      return Optional.of(cached);
    }
    count("miss");
    Optional<String> stored = read(key);
    stored.ifPresent(value -> remember(key, value));
    return stored;
  }

  void save(String key, String value) {
    write(key, value);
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
