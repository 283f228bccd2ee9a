/** A decorator over a large JDK interface, without the forwarding methods. */
@NullMarked
package dev.dovetail.examples.decorator;

import org.jspecify.annotations.NullMarked;
