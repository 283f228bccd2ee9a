package dev.dovetail.examples.language.core;

/** A type. Each feature brings its own, so this is not sealed. */
public interface Type {
  /** A type that has no parts. */
  record Named(String name) implements Type {
    @Override
    public String toString() {
      return name;
    }
  }
}
