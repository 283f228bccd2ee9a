package dev.dovetail.examples.store;

import java.util.Map;
import java.util.Optional;

/**
 * What callers see. Whatever else the traits offer is hidden, such as {@code write} and {@code
 * save}, which would get around the cache and the validation.
 */
interface Store {
  Optional<String> get(String key);

  void put(String key, String value);

  int size();

  int cached();

  Map<String, Integer> metrics();
}
