package dev.dovetail.examples.algebras;

/** A node with both operations. No class in the sources implements it. */
public interface Expression extends Eval, Print {}
