/** Turns the compiler's mirrors into the calculus's model of Java. No later stage sees a mirror. */
@NullMarked
package dev.dovetail.processor.read;

import org.jspecify.annotations.NullMarked;
