package dev.dovetail.examples.lox.core;

/** A top-level statement, the line where it begins, and the size of the frame that it needs. */
public record Unit<S>(int line, S statement, int slots) {}
