package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a trait that defines one operation, by cases, for the constructors of some {@linkplain
 * Signature signatures}.
 *
 * <p>A case is a non-private instance method named after its constructor. It takes the
 * constructor's parameters, then the operation's, and runs each time that the operation is called.
 * It declares each child at whatever type it needs, which is how one operation depends on another.
 * Helpers are private or static.
 *
 * <pre>
 * interface Eval { int eval(); }
 *
 * &#64;Operation(of = Eval.class, over = Num.class)
 * class EvalNum {
 *   int lit(int value) { return value; }
 *   int add(Eval left, Eval right) { return left.eval() + right.eval(); }
 * }
 * </pre>
 *
 * <p>Every constructor needs a case, unless there is an {@link Otherwise} method.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Operation {
  /**
   * The operation. A generic one takes its type arguments from the composition's sort.
   *
   * @return an interface that declares one abstract method
   */
  Class<?> of();

  /**
   * The constructors to cover.
   *
   * @return the signatures that declare them; may be left out beside an {@linkplain
   *     Otherwise#open() open default}
   */
  Class<?>[] over() default {};

  /**
   * Chooses among several sorts: only the constructors that return this one are covered.
   *
   * @return the name of a type parameter, or empty where the constructors return only one
   */
  String sort() default "";

  /**
   * Runs each node's case once, and keeps the result in the node. Under a race a case may run
   * twice. The operation's method must have no parameters.
   *
   * @return whether results are kept
   */
  boolean cached() default false;
}
