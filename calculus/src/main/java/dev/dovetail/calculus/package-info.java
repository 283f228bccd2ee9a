/**
 * The rules of Dovetail, shared by the processor and the runtime. Not public API.
 *
 * <p>{@code java} models Java's types, {@code relation} holds the type relations, {@code merge}
 * settles and checks what parts offer, {@code derive} turns a merge and a goal into calls, and
 * {@code fault} says what went wrong.
 */
@NullMarked
package dev.dovetail.calculus;

import org.jspecify.annotations.NullMarked;
