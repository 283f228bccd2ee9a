package dev.dovetail.examples.lox.core;

/** An early exit. Statements hand it outward until it reaches the one that knows its kind. */
public interface Jump {}
