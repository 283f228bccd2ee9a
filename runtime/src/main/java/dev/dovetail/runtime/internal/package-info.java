/**
 * How {@code Merge} works. Not public API: {@code reflect} reads types, {@code plan} checks and
 * derives, and {@code link} makes classes.
 */
@NullMarked
package dev.dovetail.runtime.internal;

import org.jspecify.annotations.NullMarked;
