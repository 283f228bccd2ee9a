/** Checks declarations, settles their merges, and derives what each generated class must hold. */
@NullMarked
package dev.dovetail.processor.plan;

import org.jspecify.annotations.NullMarked;
