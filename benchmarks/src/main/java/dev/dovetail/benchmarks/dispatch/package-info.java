/** Choosing one of nine methods by the classes of two sealed arguments. */
@NullMarked
package dev.dovetail.benchmarks.dispatch;

import org.jspecify.annotations.NullMarked;
