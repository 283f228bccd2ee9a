/** Booleans, {@code nil}, comparisons and the logical operators. */
@NullMarked
package dev.dovetail.examples.lox.logic;

import org.jspecify.annotations.NullMarked;
