/** Reads reflection into the types of the calculus. */
@NullMarked
package dev.dovetail.runtime.internal.reflect;

import org.jspecify.annotations.NullMarked;
