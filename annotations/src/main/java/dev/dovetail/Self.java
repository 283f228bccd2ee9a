package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Stands for the whole, where {@code this} is only a part.
 *
 * <p>An abstract method without parameters returns the whole merge at its return type: the
 * composition itself if it has that type, else a view derived from the parts. In a {@link Trait}
 * this is the self type. In a {@linkplain Compose composition} it is an upcast, and may reach
 * hidden members.
 *
 * <pre>
 * &#64;Trait
 * abstract class Registers {
 *   &#64;Self abstract Listener self();
 *   void register(Bus bus) { bus.add(self()); }
 * }
 * </pre>
 *
 * <p>As the first parameter of a case of an {@link Operation}, it is the node itself, at any type
 * that the sort has.
 *
 * <pre>
 * String add(&#64;Self Eval node, Print left, Print right) {
 *   return left.print() + " + " + right.print() + " = " + node.eval();
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Self {}
