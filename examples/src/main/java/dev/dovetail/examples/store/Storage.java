package dev.dovetail.examples.store;

import dev.dovetail.Trait;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Holds the entries. A trait that reads a disk could take its place. */
@Trait
class Storage {
  private final Map<String, String> entries = new HashMap<>();

  Optional<String> get(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  void put(String key, String value) {
    entries.put(key, value);
  }

  int size() {
    return entries.size();
  }
}
