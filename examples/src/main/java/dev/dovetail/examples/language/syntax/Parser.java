package dev.dovetail.examples.language.syntax;

import dev.dovetail.examples.language.booleans.Booleans;
import dev.dovetail.examples.language.core.Type;
import dev.dovetail.examples.language.functions.Functions;
import dev.dovetail.examples.language.numbers.Numbers;
import java.util.function.Supplier;

/**
 * Turns text into calls of the constructors. It cannot tell what an {@code E} is, so no new
 * operation changes it.
 *
 * <pre>{@code
 * expression = "let" name "=" expression "in" expression
 *            | "if" expression "then" expression "else" expression
 *            | "fun" "(" name ":" type ")" "->" expression
 *            | sum [("<" | "==") sum]
 * sum        = product {("+" | "-") product}
 * product    = call {("*" | "/") call}
 * call       = atom {"(" expression ")"}
 * atom       = ["-"] digits | "true" | "false" | name | "(" expression ")"
 * type       = ("Int" | "Bool" | "(" type ")") ["->" type]
 * }</pre>
 */
public final class Parser<E> {
  // The parser and the operations recurse, so depth must stop short of the stack's end.
  private static final int MAX_DEPTH = 500;

  private final Syntax<E> syntax;
  private final Tokens tokens;
  private int depth;

  private Parser(Syntax<E> syntax, String source) {
    this.syntax = syntax;
    this.tokens = new Tokens(source);
  }

  public static <E> E parse(Syntax<E> syntax, String source) {
    Parser<E> parser = new Parser<>(syntax, source);
    E program = parser.expression();
    parser.tokens.expectEnd();
    return program;
  }

  private E expression() {
    if (tokens.accept("let")) {
      return nested(this::let);
    } else if (tokens.accept("if")) {
      return nested(this::ifElse);
    } else if (tokens.accept("fun")) {
      return nested(this::function);
    }
    return nested(this::comparison);
  }

  private E let() {
    String name = tokens.name();
    tokens.expect("=");
    E value = expression();
    tokens.expect("in");
    return syntax.let(name, value, expression());
  }

  private E ifElse() {
    E condition = expression();
    tokens.expect("then");
    E then = expression();
    tokens.expect("else");
    return syntax.ifElse(condition, then, expression());
  }

  private E function() {
    tokens.expect("(");
    String parameter = tokens.name();
    tokens.expect(":");
    Type type = closed(type());
    tokens.expect("->");
    return syntax.function(parameter, type, expression());
  }

  private E comparison() {
    E left = sum(product());
    if (tokens.accept("<")) {
      return syntax.less(left, sum(product()));
    } else if (tokens.accept("==")) {
      return syntax.equal(left, sum(product()));
    }
    return left;
  }

  private E sum(E left) {
    if (tokens.accept("+")) {
      return nested(() -> sum(syntax.add(left, product())));
    } else if (tokens.accept("-")) {
      return nested(() -> sum(syntax.subtract(left, product())));
    }
    return left;
  }

  private E product() {
    return product(call(atom()));
  }

  private E product(E left) {
    if (tokens.accept("*")) {
      return nested(() -> product(syntax.multiply(left, call(atom()))));
    } else if (tokens.accept("/")) {
      return nested(() -> product(syntax.divide(left, call(atom()))));
    }
    return left;
  }

  private E call(E function) {
    return tokens.accept("(")
        ? nested(() -> call(syntax.call(function, closed(expression()))))
        : function;
  }

  private E atom() {
    if (tokens.atNumber()) {
      return syntax.number(tokens.number());
    } else if (tokens.atName()) {
      return syntax.variable(tokens.name());
    } else if (tokens.accept("true")) {
      return syntax.bool(true);
    } else if (tokens.accept("false")) {
      return syntax.bool(false);
    } else if (tokens.accept("(")) {
      return closed(expression());
    }
    throw tokens.expected("an expression");
  }

  private Type type() {
    Type left = nested(this::typeAtom);
    return tokens.accept("->") ? new Functions.Arrow(left, nested(this::type)) : left;
  }

  private Type typeAtom() {
    if (tokens.accept("Int")) {
      return Numbers.INT;
    } else if (tokens.accept("Bool")) {
      return Booleans.BOOL;
    } else if (tokens.accept("(")) {
      return closed(type());
    }
    throw tokens.expected("a type");
  }

  private <T> T closed(T inside) {
    tokens.expect(")");
    return inside;
  }

  private <T> T nested(Supplier<T> rule) {
    if (++depth > MAX_DEPTH) {
      throw tokens.error("the program is nested more than " + MAX_DEPTH + " deep");
    }
    T result = rule.get();
    depth--;
    return result;
  }
}
