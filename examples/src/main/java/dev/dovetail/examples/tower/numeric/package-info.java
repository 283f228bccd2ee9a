/** The kinds of number that the branches dispatch on. */
@NullMarked
package dev.dovetail.examples.tower.numeric;

import org.jspecify.annotations.NullMarked;
