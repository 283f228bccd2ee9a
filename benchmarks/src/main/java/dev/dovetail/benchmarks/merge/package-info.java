/** A call on two objects that are merged at run time. */
@NullMarked
package dev.dovetail.benchmarks.merge;

import org.jspecify.annotations.NullMarked;
