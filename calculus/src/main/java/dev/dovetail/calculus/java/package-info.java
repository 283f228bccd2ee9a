/** Java's types and their rules, independent of mirrors and of reflection. */
@NullMarked
package dev.dovetail.calculus.java;

import org.jspecify.annotations.NullMarked;
