/**
 * Multiple dispatch over a sealed type. The package {@code exact} adds whole numbers and ratios;
 * {@code real} brings more branches without touching it.
 */
@NullMarked
package dev.dovetail.examples.tower;

import org.jspecify.annotations.NullMarked;
