/** Traits with state and requirements, and a conflict settled. Start at {@code CachedStore}. */
@NullMarked
package dev.dovetail.examples.store;

import org.jspecify.annotations.NullMarked;
