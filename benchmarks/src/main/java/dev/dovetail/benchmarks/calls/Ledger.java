package dev.dovetail.benchmarks.calls;

/** A total and the sequence that it draws on. Each contender has four kinds, one per sequence. */
public interface Ledger extends Total, Sequence {}
