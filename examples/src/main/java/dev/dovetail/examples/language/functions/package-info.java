/** The feature of functions. */
@NullMarked
package dev.dovetail.examples.language.functions;

import org.jspecify.annotations.NullMarked;
