/**
 * What generated nodes and patterns are built on. Programs have no need to use it.
 *
 * <p>The methods that a node inherits end in {@code $}, so that no operation collides with them.
 */
@NullMarked
package dev.dovetail.runtime.support;

import org.jspecify.annotations.NullMarked;
