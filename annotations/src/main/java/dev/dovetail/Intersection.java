package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record as the intersection of its components' types, which must be apart.
 *
 * <p>As a result, each component is derived from the parts by its type. As an argument, the record
 * passes for the one component that fits.
 *
 * <pre>
 * &#64;Intersection
 * record Reading(int number, String text) {}
 *
 * // One part has "int read()", the other "String read()".
 * &#64;Compose({ReadsNumber.class, ReadsText.class})
 * interface Sensor {
 *   Reading read();
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Intersection {}
