package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a trait a <em>layer</em>: one that stacks on what the other parts give, in place of
 * clashing with it.
 *
 * <p>It marks a method that stands for one of the trait's own, as the parts below define it. Layers
 * stack in part order, the last outermost. With nothing below, the marked method's body runs; one
 * without a body is then an unmet requirement.
 *
 * <pre>
 * &#64;Trait
 * abstract class Doubling {
 *   &#64;Super("put") abstract void putBelow(int x);
 *   public void put(int x) { putBelow(2 * x); }
 * }
 * </pre>
 *
 * <p>In a case of an {@link Operation} it marks a leading parameter of the operation's type, after
 * any {@link Self} parameter: this node, as the parts below define it.
 *
 * <pre>
 * &#64;Otherwise int any(&#64;Super Eval below) { return log(below.eval()); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Super {
  /**
   * The method that the trait is a layer on. It has the marked method's parameter types.
   *
   * @return its name, or empty on a parameter
   */
  String value() default "";
}
