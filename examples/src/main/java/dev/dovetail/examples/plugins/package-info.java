/**
 * The algebras of the {@code algebras} example, found by {@link java.util.ServiceLoader} and merged
 * at run time. Start at {@code Language}.
 */
@NullMarked
package dev.dovetail.examples.plugins;

import org.jspecify.annotations.NullMarked;
