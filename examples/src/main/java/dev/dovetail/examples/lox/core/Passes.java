package dev.dovetail.examples.lox.core;

/** What happens to a statement between parsing and running. Each pass is a layer on this. */
public interface Passes<S> {
  Unit<S> prepare(Unit<S> unit, Problems problems);
}
