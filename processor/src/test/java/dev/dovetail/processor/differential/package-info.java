/** Holds the processor and {@code Merge} against each other, on random programs. */
@NullMarked
package dev.dovetail.processor.differential;

import org.jspecify.annotations.NullMarked;
