/** The derivation from a merge and a goal to the calls that give the goal. */
@NullMarked
package dev.dovetail.calculus.derive;

import org.jspecify.annotations.NullMarked;
