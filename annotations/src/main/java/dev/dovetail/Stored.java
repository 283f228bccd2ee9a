package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an interface state. It marks a getter, whose field lives in the generated class: in the
 * composition, or in each node of a sort.
 *
 * <p>An abstract {@code void} method of the same name that takes the getter's type is its setter;
 * for {@code getX} or {@code isX} it is {@code setX}. The first value is the getter's body, if it
 * has one. Otherwise it is Java's default where there is a setter, and else a parameter of the
 * generated constructor.
 *
 * <pre>
 * interface Counter {
 *   &#64;Stored int count();
 *   void count(int value);
 *   default int next() { count(count() + 1); return count(); }
 * }
 *
 * &#64;Compose
 * interface Page extends Counter {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Stored {}
