/** Faults as data, and the words that the compiler and the runtime share for them. */
@NullMarked
package dev.dovetail.calculus.fault;

import org.jspecify.annotations.NullMarked;
