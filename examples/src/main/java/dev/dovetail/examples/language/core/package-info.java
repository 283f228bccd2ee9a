/** The operations that every feature implements, and the types that they mention. */
@NullMarked
package dev.dovetail.examples.language.core;

import org.jspecify.annotations.NullMarked;
