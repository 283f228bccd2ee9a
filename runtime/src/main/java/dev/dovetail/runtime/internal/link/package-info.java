/** Turns derived shapes into hidden classes. */
@NullMarked
package dev.dovetail.runtime.internal.link;

import org.jspecify.annotations.NullMarked;
