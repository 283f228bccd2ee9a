/** {@code if}, {@code while} and {@code for}. */
@NullMarked
package dev.dovetail.examples.lox.control;

import org.jspecify.annotations.NullMarked;
