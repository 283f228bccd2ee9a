/** Step 4: derives the methods of the generated class, and how it holds its parts. */
@NullMarked
package dev.dovetail.processor.derive;

import org.jspecify.annotations.NullMarked;
