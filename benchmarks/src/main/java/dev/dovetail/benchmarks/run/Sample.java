package dev.dovetail.benchmarks.run;

/** What one process took: time and allocation per node or call, or javac's time and peak memory. */
record Sample(double nanos, double bytes) {}
