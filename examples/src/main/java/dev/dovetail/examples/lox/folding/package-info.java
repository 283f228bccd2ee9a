/** A new pass, added from outside: constant folding. */
@NullMarked
package dev.dovetail.examples.lox.folding;

import org.jspecify.annotations.NullMarked;
