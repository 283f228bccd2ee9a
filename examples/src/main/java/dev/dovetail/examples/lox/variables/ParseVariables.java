package dev.dovetail.examples.lox.variables;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.basics.Basics;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Infix;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.Precedence;
import dev.dovetail.examples.lox.core.Token;
import dev.dovetail.examples.lox.core.Values;
import dev.dovetail.examples.lox.core.Vocabulary;
import dev.dovetail.runtime.TreeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

@Trait
public abstract class ParseVariables<E extends TreeNode<E>, S> implements Grammar<E, S> {
  @Self
  protected abstract Variables<E, S> make();

  @Self
  protected abstract Basics<E, S> basics();

  @Super("vocabulary")
  protected abstract Vocabulary otherWords();

  @Super("declaration")
  protected abstract S otherDeclaration();

  @Super("statement")
  protected abstract S otherStatement();

  @Super("operand")
  protected abstract E otherOperand();

  @Super("infix")
  protected abstract Optional<Infix<E>> otherInfix(Token token);

  @Override
  public Vocabulary vocabulary() {
    return otherWords().with("=", "{", "}").withOpeners("var");
  }

  @Override
  public S declaration() {
    if (!tokens().take("var")) {
      return otherDeclaration();
    }
    Name name = tokens().name("a variable");
    E value = tokens().take("=") ? expression() : basics().literal(Values.NIL);
    tokens().expect(";", "after the variable");
    return make().declare(name, value);
  }

  @Override
  public S statement() {
    return tokens().take("{") ? make().block(restOfBlock()) : otherStatement();
  }

  @Override
  public E operand() {
    return tokens().at(Token.Kind.NAME)
        ? make().variable(tokens().name("a variable"))
        : otherOperand();
  }

  @Override
  public Optional<Infix<E>> infix(Token token) {
    return token.text().equals("=")
        ? Optional.of(new Infix<>(Precedence.ASSIGNMENT, this::restOfAssignment))
        : otherInfix(token);
  }

  /** The declarations after an opening brace, and the closing one. */
  public List<S> restOfBlock() {
    List<S> statements = new ArrayList<>();
    while (tokens().before("}")) {
      tokens().recovering(this::declaration).ifPresent(statements::add);
    }
    tokens().expect("}", "at the end of the block");
    return statements;
  }

  /** The node for {@code target = value}. A feature with other targets is a layer on this. */
  public Optional<E> assignment(E target, E value) {
    return VariablesPattern.of(make(), target) instanceof VariablesPattern.Variable<E, S> variable
        ? Optional.of(make().assign(variable.name(), value))
        : Optional.empty();
  }

  private E restOfAssignment(E target) {
    Name sign = tokens().taken();
    Optional<E> assignment = assignment(target, expression());
    if (assignment.isEmpty()) {
      tokens().report(sign, "The left side cannot be assigned to.");
    }
    return assignment.orElse(target);
  }
}
