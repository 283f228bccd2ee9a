/** The values that the steps hand to one another. */
@NullMarked
package dev.dovetail.processor.model;

import org.jspecify.annotations.NullMarked;
