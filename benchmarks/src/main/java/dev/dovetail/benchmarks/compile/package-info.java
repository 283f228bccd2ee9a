/** Compiling many traits, each time in a fresh javac process. */
@NullMarked
package dev.dovetail.benchmarks.compile;

import org.jspecify.annotations.NullMarked;
