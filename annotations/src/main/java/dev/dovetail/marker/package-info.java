/**
 * The mark on generated classes. It has a package of its own, so that {@code import dev.dovetail.*}
 * does not make another library's {@code Generated} ambiguous.
 */
package dev.dovetail.marker;
