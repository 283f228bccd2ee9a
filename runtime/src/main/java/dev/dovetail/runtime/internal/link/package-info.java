/** Turns derived derived classes into hidden classes. */
@NullMarked
package dev.dovetail.runtime.internal.link;

import org.jspecify.annotations.NullMarked;
