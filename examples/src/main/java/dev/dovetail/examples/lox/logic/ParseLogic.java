package dev.dovetail.examples.lox.logic;

import static dev.dovetail.examples.lox.core.Precedence.AND;
import static dev.dovetail.examples.lox.core.Precedence.COMPARISON;
import static dev.dovetail.examples.lox.core.Precedence.EQUALITY;
import static dev.dovetail.examples.lox.core.Precedence.OR;
import static dev.dovetail.examples.lox.core.Precedence.PREFIX;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.basics.Basics;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Infix;
import dev.dovetail.examples.lox.core.Token;
import dev.dovetail.examples.lox.core.Values;
import dev.dovetail.examples.lox.core.Vocabulary;
import java.util.Optional;

@Trait
public abstract class ParseLogic<E, S> implements Grammar<E, S> {
  @Self
  protected abstract Logic<E> make();

  @Self
  protected abstract Basics<E, S> basics();

  @Super("vocabulary")
  protected abstract Vocabulary otherWords();

  @Super("operand")
  protected abstract E otherOperand();

  @Super("infix")
  protected abstract Optional<Infix<E>> otherInfix(Token token);

  @Override
  public Vocabulary vocabulary() {
    return otherWords()
        .with("true", "false", "nil", "and", "or", "!", "==", "!=", "<", "<=", ">", ">=");
  }

  @Override
  public E operand() {
    if (tokens().take("true") || tokens().take("false")) {
      return basics().literal(Boolean.valueOf(tokens().taken().text()));
    }
    if (tokens().take("nil")) {
      return basics().literal(Values.NIL);
    }
    return tokens().take("!") ? make().not(tighterThan(PREFIX)) : otherOperand();
  }

  @Override
  public Optional<Infix<E>> infix(Token token) {
    int line = token.line();
    return switch (token.text()) {
      case "or" -> binary(OR, make()::or);
      case "and" -> binary(AND, make()::and);
      case "==" -> binary(EQUALITY, make()::equal);
      case "!=" -> binary(EQUALITY, (left, right) -> make().not(make().equal(left, right)));
      case "<" -> binary(COMPARISON, (left, right) -> make().less(left, right, line));
      case "<=" -> binary(COMPARISON, (left, right) -> make().atMost(left, right, line));
      case ">" -> binary(COMPARISON, (left, right) -> make().greater(left, right, line));
      case ">=" -> binary(COMPARISON, (left, right) -> make().atLeast(left, right, line));
      default -> otherInfix(token);
    };
  }
}
