/** Building and evaluating expression trees of five constructors and two operations. */
@NullMarked
package dev.dovetail.benchmarks.trees;

import org.jspecify.annotations.NullMarked;
