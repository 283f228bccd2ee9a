/** Subclasses and {@code super}. */
@NullMarked
package dev.dovetail.examples.lox.inheritance;

import org.jspecify.annotations.NullMarked;
