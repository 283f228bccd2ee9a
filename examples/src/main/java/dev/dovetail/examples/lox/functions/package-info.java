/** Functions, closures, calls, {@code return} and {@code clock}. */
@NullMarked
package dev.dovetail.examples.lox.functions;

import org.jspecify.annotations.NullMarked;
