/** The types of the calculus and the relations between them. */
@NullMarked
package dev.dovetail.calculus.relation;

import org.jspecify.annotations.NullMarked;
