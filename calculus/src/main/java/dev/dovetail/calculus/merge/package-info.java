/** What parts offer, how conflicts among them are settled, and the merge check. */
@NullMarked
package dev.dovetail.calculus.merge;

import org.jspecify.annotations.NullMarked;
