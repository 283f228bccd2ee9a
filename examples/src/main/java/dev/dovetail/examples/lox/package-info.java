/**
 * Lox, the language of the book <i>Crafting Interpreters</i>, with one feature to a package. This
 * package composes four languages from them. Start at {@code Lox}.
 */
@NullMarked
package dev.dovetail.examples.lox;

import org.jspecify.annotations.NullMarked;
