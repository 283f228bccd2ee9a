/** A call through three layers. */
@NullMarked
package dev.dovetail.benchmarks.layers;

import org.jspecify.annotations.NullMarked;
