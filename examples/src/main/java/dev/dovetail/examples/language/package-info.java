/**
 * A small typed language that grows in both directions. Start at {@code Language}.
 *
 * <p>The packages {@code numbers}, {@code booleans}, {@code variables}, {@code let} and {@code
 * functions} each add constructors to the operations of {@code core}. The packages {@code free} and
 * {@code fold} each add an operation, and name only the constructors that matter to it.
 */
@NullMarked
package dev.dovetail.examples.language;

import org.jspecify.annotations.NullMarked;
