package dev.dovetail.examples.lox.strings;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.basics.Basics;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Token;

/** Strings need no constructor: they are one more literal, and one more meaning of {@code +}. */
@Trait
public abstract class WithStrings<E, S> implements Grammar<E, S> {
  @Self
  protected abstract Basics<E, S> basics();

  @Super("operand")
  protected abstract E otherOperand();

  @Super("addOthers")
  protected abstract Object otherSum(Object left, Object right, int line);

  @Override
  public E operand() {
    if (!tokens().at(Token.Kind.STRING)) {
      return otherOperand();
    }
    String quoted = tokens().next().text();
    return basics().literal(quoted.substring(1, quoted.length() - 1));
  }

  public Object addOthers(Object left, Object right, int line) {
    return left instanceof String a && right instanceof String b
        ? a.concat(b)
        : otherSum(left, right, line);
  }
}
