package dev.dovetail.examples.lox.core;

/** An identifier, where it was written. */
public record Name(String text, int line) {}
