/** Constant folding: an operation that the features know nothing of. */
@NullMarked
package dev.dovetail.examples.language.fold;

import org.jspecify.annotations.NullMarked;
