/** A new construct, added from outside: {@code break}. */
@NullMarked
package dev.dovetail.examples.lox.breaks;

import org.jspecify.annotations.NullMarked;
