package dev.dovetail;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class or an interface as a trait, and has it checked where it is declared.
 *
 * <p>A trait <em>offers</em> its concrete instance methods and <em>requires</em> its abstract ones,
 * which the rest of a {@linkplain Compose composition} must supply. It may have fields, constructor
 * parameters, type parameters and a superclass. When a composition replaces one of its methods, the
 * trait's own calls reach the replacement.
 *
 * <pre>
 * &#64;Trait
 * abstract class Greets {
 *   abstract String name();
 *   String greet() { return "Hello, " + name(); }
 * }
 * </pre>
 *
 * <p>Together with {@link Compose} it declares a composite trait. That generates no composed class;
 * used as a part, it behaves as if its parts and its glue were listed there.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Trait {
  /**
   * Makes the trait a value too. On {@code Foo} this generates {@code FooMixin.of(...)}, which
   * takes the constructor's arguments and returns a {@code Mixin} for a {@linkplain Part#mixin()
   * mixin part} or a run-time merge. Calls on the interfaces of {@code Foo} then go to the object
   * that the mixin is bound to.
   *
   * @return the interface that the bound mixin offers, or {@code void.class} for no mixin
   */
  Class<?> mixin() default void.class;
}
