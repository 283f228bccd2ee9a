package dev.dovetail.examples.lox.core;

import dev.dovetail.Stored;
import java.util.Optional;
import java.util.function.BinaryOperator;

/**
 * The rules of the parser, for expressions {@code E} and statements {@code S}. A feature is a layer
 * on some of them: it parses what it knows, and leaves the rest to the layers below.
 */
public interface Grammar<E, S> {
  @Stored
  Tokens tokens();

  void tokens(Tokens tokens);

  Vocabulary vocabulary();

  /** What may stand in a block or at the top level. */
  S declaration();

  /** What may also be the body of a branch or a loop. */
  S statement();

  /** What an expression begins with: a literal, a name, or a prefix operator and its operand. */
  E operand();

  Optional<Infix<E>> infix(Token token);

  default E expression() {
    return tighterThan(Precedence.NONE);
  }

  /** The longest expression whose operators all bind more tightly than this. */
  default E tighterThan(Precedence floor) {
    E left = operand();
    while (true) {
      Optional<Infix<E>> infix = infix(tokens().peek());
      if (infix.isEmpty() || infix.get().precedence().compareTo(floor) <= 0) {
        return left;
      }
      tokens().next();
      left = infix.get().rest().apply(left);
    }
  }

  /** An operator that groups to the left. */
  default Optional<Infix<E>> binary(Precedence precedence, BinaryOperator<E> node) {
    return Optional.of(new Infix<>(precedence, left -> node.apply(left, tighterThan(precedence))));
  }

  /** An expression and the symbol that ends it. */
  default E expressionBefore(String closer, String what) {
    E expression = expression();
    tokens().expect(closer, "after " + what);
    return expression;
  }
}
