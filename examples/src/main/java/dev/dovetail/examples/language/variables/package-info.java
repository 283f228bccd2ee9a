/** The feature of variables. */
@NullMarked
package dev.dovetail.examples.language.variables;

import org.jspecify.annotations.NullMarked;
