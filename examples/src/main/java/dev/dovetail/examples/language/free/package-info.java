/** Free variables: an operation that the features know nothing of. */
@NullMarked
package dev.dovetail.examples.language.free;

import org.jspecify.annotations.NullMarked;
