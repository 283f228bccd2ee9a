/**
 * Traits and a checked merge operator for plain Java.
 *
 * <p>Start with {@link dev.dovetail.Compose}, which merges parts into one object, and {@link
 * dev.dovetail.Trait}, which declares a part. {@link dev.dovetail.Signature} and {@link
 * dev.dovetail.Operation} describe data that can grow by both constructors and operations.
 */
@NullMarked
package dev.dovetail;

import org.jspecify.annotations.NullMarked;
