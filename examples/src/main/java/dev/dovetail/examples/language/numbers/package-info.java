/** The feature of integers and arithmetic. */
@NullMarked
package dev.dovetail.examples.language.numbers;

import org.jspecify.annotations.NullMarked;
