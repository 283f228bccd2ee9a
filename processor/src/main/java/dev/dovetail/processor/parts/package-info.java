/** Step 2: reads a composition's parts into a tree. */
@NullMarked
package dev.dovetail.processor.parts;

import org.jspecify.annotations.NullMarked;
