/** Addition of whole numbers and ratios. */
@NullMarked
package dev.dovetail.examples.tower.exact;

import org.jspecify.annotations.NullMarked;
