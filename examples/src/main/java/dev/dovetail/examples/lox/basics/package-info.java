/** Literals, parentheses, {@code print} and expression statements. */
@NullMarked
package dev.dovetail.examples.lox.basics;

import org.jspecify.annotations.NullMarked;
