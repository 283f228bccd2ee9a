/** Step 1: checks that each annotation stands where it can. */
@NullMarked
package dev.dovetail.processor.validate;

import org.jspecify.annotations.NullMarked;
