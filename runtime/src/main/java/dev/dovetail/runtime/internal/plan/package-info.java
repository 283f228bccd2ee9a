/** Checks merges and derives goals, on types alone, and remembers the outcome. */
@NullMarked
package dev.dovetail.runtime.internal.plan;

import org.jspecify.annotations.NullMarked;
