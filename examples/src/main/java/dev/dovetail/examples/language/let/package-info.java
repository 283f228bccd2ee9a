/** The feature of local definitions. */
@NullMarked
package dev.dovetail.examples.language.let;

import org.jspecify.annotations.NullMarked;
