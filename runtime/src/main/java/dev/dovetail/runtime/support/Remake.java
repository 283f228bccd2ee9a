package dev.dovetail.runtime.support;

/** A call of a language's constructor. */
@FunctionalInterface
public interface Remake {
  /** Returns what the constructor makes. */
  Object make() throws Throwable;
}
