/** String literals and concatenation. */
@NullMarked
package dev.dovetail.examples.lox.strings;

import org.jspecify.annotations.NullMarked;
