package dev.dovetail.examples.store;

import java.util.Map;
import java.util.Optional;

/** What callers see. Whatever else the traits offer is hidden, such as {@code count}. */
interface Store {
  Optional<String> get(String key);

  void put(String key, String value);

  int size();

  int cached();

  Map<String, Integer> metrics();
}
