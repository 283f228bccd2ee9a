package dev.dovetail.examples.lox.arithmetic;

import static dev.dovetail.examples.lox.core.Precedence.PREFIX;
import static dev.dovetail.examples.lox.core.Precedence.PRODUCT;
import static dev.dovetail.examples.lox.core.Precedence.SUM;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.basics.Basics;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Infix;
import dev.dovetail.examples.lox.core.Token;
import dev.dovetail.examples.lox.core.Vocabulary;
import java.util.Optional;

@Trait
public abstract class ParseArithmetic<E, S> implements Grammar<E, S> {
  @Self
  protected abstract Arithmetic<E> make();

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
    return otherWords().with("+", "-", "*", "/");
  }

  @Override
  public E operand() {
    if (tokens().at(Token.Kind.NUMBER)) {
      return basics().literal(Double.valueOf(tokens().next().text()));
    }
    int line = tokens().peek().line();
    return tokens().take("-") ? make().negate(tighterThan(PREFIX), line) : otherOperand();
  }

  @Override
  public Optional<Infix<E>> infix(Token token) {
    int line = token.line();
    return switch (token.text()) {
      case "+" -> binary(SUM, (left, right) -> make().add(left, right, line));
      case "-" -> binary(SUM, (left, right) -> make().subtract(left, right, line));
      case "*" -> binary(PRODUCT, (left, right) -> make().multiply(left, right, line));
      case "/" -> binary(PRODUCT, (left, right) -> make().divide(left, right, line));
      default -> otherInfix(token);
    };
  }
}
