package dev.dovetail.examples.store;

import dev.dovetail.Super;
import dev.dovetail.Trait;
import java.util.regex.Pattern;

/** A layer that lets only well-formed keys through. */
@Trait
abstract class Validation {
  private final Pattern keys;

  Validation(Pattern keys) {
    this.keys = keys;
  }

  @Super("put")
  abstract void putBelow(String key, String value);

  abstract void count(String event);

  void put(String key, String value) {
    if (!keys.matcher(key).matches()) {
      count("rejected");
      throw new IllegalArgumentException("The key '" + key + "' does not match " + keys);
    }
    putBelow(key, value);
  }
}
