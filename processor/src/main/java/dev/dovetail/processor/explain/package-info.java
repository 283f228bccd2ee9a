/** The wording of every diagnostic, and the edits that it offers. */
@NullMarked
package dev.dovetail.processor.explain;

import org.jspecify.annotations.NullMarked;
