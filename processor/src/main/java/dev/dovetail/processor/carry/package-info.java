/** Decides which of the traits' annotations the generated class bears, and warns of the rest. */
@NullMarked
package dev.dovetail.processor.carry;

import org.jspecify.annotations.NullMarked;
