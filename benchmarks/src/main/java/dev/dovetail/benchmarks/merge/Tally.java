package dev.dovetail.benchmarks.merge;

/** The merge of both parts. */
public interface Tally extends Counter, Sum {}
