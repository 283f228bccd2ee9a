/** Checks that the parts of a merge, or the components of an intersection, may stand together. */
@NullMarked
package dev.dovetail.calculus.check;

import org.jspecify.annotations.NullMarked;
