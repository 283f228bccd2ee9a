/** Step 5: checks that a plan can be written as Java that compiles. */
@NullMarked
package dev.dovetail.processor.verify;

import org.jspecify.annotations.NullMarked;
