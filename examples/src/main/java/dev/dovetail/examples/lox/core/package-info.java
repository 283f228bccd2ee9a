/**
 * What the features share: tokens, the rules of the grammar, values and frames. It has no syntax.
 */
@NullMarked
package dev.dovetail.examples.lox.core;

import org.jspecify.annotations.NullMarked;
