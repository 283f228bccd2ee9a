/**
 * Plain object algebras, extended by a constructor and by an operation. Start at {@code
 * Calculator}.
 */
@NullMarked
package dev.dovetail.examples.algebras;

import org.jspecify.annotations.NullMarked;
