/** Numbers and their operators. */
@NullMarked
package dev.dovetail.examples.lox.arithmetic;

import org.jspecify.annotations.NullMarked;
