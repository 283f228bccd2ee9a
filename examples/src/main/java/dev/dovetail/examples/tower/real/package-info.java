/** Extends addition to floating-point numbers. */
@NullMarked
package dev.dovetail.examples.tower.real;

import org.jspecify.annotations.NullMarked;
