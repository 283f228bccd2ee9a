/** Merging at run time, first-class traits, and the support that generated code calls. */
@NullMarked
package dev.dovetail.runtime;

import org.jspecify.annotations.NullMarked;
