/** Classes, fields, methods, initializers and {@code this}. */
@NullMarked
package dev.dovetail.examples.lox.classes;

import org.jspecify.annotations.NullMarked;
