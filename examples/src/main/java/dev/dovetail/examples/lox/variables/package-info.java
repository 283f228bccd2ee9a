/** Variables, blocks, and the pass that resolves names to slots. */
@NullMarked
package dev.dovetail.examples.lox.variables;

import org.jspecify.annotations.NullMarked;
