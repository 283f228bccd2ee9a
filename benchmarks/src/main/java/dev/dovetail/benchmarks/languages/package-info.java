/** Evaluating trees in languages of many constructors, whose sources are written on demand. */
@NullMarked
package dev.dovetail.benchmarks.languages;

import org.jspecify.annotations.NullMarked;
