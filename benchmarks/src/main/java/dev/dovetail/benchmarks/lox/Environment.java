package dev.dovetail.benchmarks.lox;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A scope of the baseline: a hash map, and the scope around it. */
final class Environment {
  private final Map<String, Object> values = new HashMap<>();
  private final Environment outer;

  /** The global scope. */
  Environment() {
    this.outer = this;
  }

  Environment(Environment outer) {
    this.outer = outer;
  }

  Environment out(int hops) {
    Environment scope = this;
    for (int i = 0; i < hops; i++) {
      scope = scope.outer;
    }
    return scope;
  }

  void define(String name, Object value) {
    values.put(name, value);
  }

  Object get(String name) {
    return declared(values.get(name), name);
  }

  void assign(String name, Object value) {
    declared(values.replace(name, value), name);
  }

  private static Object declared(@Nullable Object value, String name) {
    if (value == null) {
      throw new IllegalStateException("undeclared: " + name);
    }
    return value;
  }
}
