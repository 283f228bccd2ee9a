package dev.dovetail.examples.lox.basics;

import dev.dovetail.Self;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Infix;
import dev.dovetail.examples.lox.core.Token;
import dev.dovetail.examples.lox.core.Vocabulary;
import java.util.Optional;

/** The bottom of every rule of the grammar. */
@Trait
public abstract class ParseBasics<E, S> implements Grammar<E, S> {
  @Self
  protected abstract Basics<E, S> make();

  @Override
  public Vocabulary vocabulary() {
    return new Vocabulary().with("(", ")", ";").withOpeners("print");
  }

  @Override
  public S declaration() {
    return statement();
  }

  @Override
  public S statement() {
    return tokens().take("print")
        ? make().print(expressionBefore(";", "the value to print"))
        : make().discard(expressionBefore(";", "the expression"));
  }

  @Override
  public E operand() {
    if (tokens().take("(")) {
      return make().group(expressionBefore(")", "the expression"));
    }
    throw tokens().abandon("Expected an expression.");
  }

  @Override
  public Optional<Infix<E>> infix(Token token) {
    return Optional.empty();
  }
}
