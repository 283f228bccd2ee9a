/** The Lox example against a visitor over hash-map scopes. */
@NullMarked
package dev.dovetail.benchmarks.lox;

import org.jspecify.annotations.NullMarked;
