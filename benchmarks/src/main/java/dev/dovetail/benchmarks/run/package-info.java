/** Runs the contenders in interleaved rounds, and prints their ratios as a table. */
@NullMarked
package dev.dovetail.benchmarks.run;

import org.jspecify.annotations.NullMarked;
