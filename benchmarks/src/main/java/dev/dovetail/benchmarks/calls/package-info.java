/** A call that enters one stateful trait, which calls another. */
@NullMarked
package dev.dovetail.benchmarks.calls;

import org.jspecify.annotations.NullMarked;
