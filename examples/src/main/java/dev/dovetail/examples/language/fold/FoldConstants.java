package dev.dovetail.examples.language.fold;

import dev.dovetail.Operation;
import dev.dovetail.Otherwise;
import dev.dovetail.Self;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.ProgramException;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.core.Type;
import dev.dovetail.examples.language.syntax.Syntax;
import java.util.function.BinaryOperator;

/**
 * A transformation: it builds nodes of the whole language, whatever operations they come to have.
 * It does no arithmetic of its own, since the bound on {@code E} lets it ask {@link Eval}.
 */
@Operation(of = Fold.class, over = Syntax.class)
public abstract class FoldConstants<E extends Eval & Literal> {
  @Self
  protected abstract Syntax<E> syntax();

  public E add(Fold<E> left, Fold<E> right) {
    return compute(syntax()::add, left.fold(), right.fold());
  }

  public E subtract(Fold<E> left, Fold<E> right) {
    return compute(syntax()::subtract, left.fold(), right.fold());
  }

  public E multiply(Fold<E> left, Fold<E> right) {
    return compute(syntax()::multiply, left.fold(), right.fold());
  }

  public E divide(Fold<E> left, Fold<E> right) {
    return compute(syntax()::divide, left.fold(), right.fold());
  }

  public E less(Fold<E> left, Fold<E> right) {
    return compute(syntax()::less, left.fold(), right.fold());
  }

  public E equal(Fold<E> left, Fold<E> right) {
    return compute(syntax()::equal, left.fold(), right.fold());
  }

  public E ifElse(Fold<E> condition, Fold<E> then, Fold<E> otherwise) {
    E test = condition.fold();
    if (test.isLiteral()) {
      return (boolean) test.eval(Scope.empty()) ? then.fold() : otherwise.fold();
    }
    return syntax().ifElse(test, then.fold(), otherwise.fold());
  }

  public E let(String name, Fold<E> value, Fold<E> body) {
    return syntax().let(name, value.fold(), body.fold());
  }

  public E function(String parameter, Type type, Fold<E> body) {
    return syntax().function(parameter, type, body.fold());
  }

  public E call(Fold<E> function, Fold<E> argument) {
    return syntax().call(function.fold(), argument.fold());
  }

  /** Literals and variables stay as they are. */
  @Otherwise
  public E leaf(@Self E node) {
    return node;
  }

  private E compute(BinaryOperator<E> constructor, E left, E right) {
    E node = constructor.apply(left, right);
    if (!left.isLiteral() || !right.isLiteral()) {
      return node;
    }
    try {
      Object value = node.eval(Scope.empty());
      return value instanceof Boolean truth ? syntax().bool(truth) : syntax().number((long) value);
    } catch (ProgramException e) {
      // 1 / 0 is a fault only if the program reaches it.
      return node;
    }
  }
}
