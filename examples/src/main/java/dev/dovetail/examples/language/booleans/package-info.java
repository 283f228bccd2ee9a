/** The feature of booleans. It needs the type of numbers, to compare them. */
@NullMarked
package dev.dovetail.examples.language.booleans;

import org.jspecify.annotations.NullMarked;
