package dev.dovetail.examples.lox.control;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.basics.Basics;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Vocabulary;
import dev.dovetail.examples.lox.variables.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

@Trait
public abstract class ParseControl<E, S> implements Grammar<E, S> {
  @Self
  protected abstract Control<E, S> make();

  @Self
  protected abstract Basics<E, S> basics();

  @Self
  protected abstract Variables<E, S> variables();

  @Super("vocabulary")
  protected abstract Vocabulary otherWords();

  @Super("statement")
  protected abstract S otherStatement();

  @Override
  public Vocabulary vocabulary() {
    return otherWords().with("else").withOpeners("if", "while", "for");
  }

  @Override
  public S statement() {
    if (tokens().take("if")) {
      E condition = condition();
      S then = statement();
      return tokens().take("else")
          ? make().ifElse(condition, then, statement())
          : make().ifThen(condition, then);
    }
    if (tokens().take("while")) {
      return make().loop(condition(), statement());
    }
    return tokens().take("for") ? restOfFor() : otherStatement();
  }

  private E condition() {
    tokens().expect("(", "before the condition");
    return expressionBefore(")", "the condition");
  }

  /** A {@code for} is a block that holds its first clause and a loop. */
  private S restOfFor() {
    tokens().expect("(", "after 'for'");
    List<S> statements = new ArrayList<>();
    if (tokens().at("var")) {
      statements.add(declaration());
    } else {
      clause(";").map(basics()::discard).ifPresent(statements::add);
    }
    E condition = clause(";").orElseGet(() -> basics().literal(true));
    Optional<S> step = clause(")").map(basics()::discard);
    S body = statement();
    statements.add(
        make()
            .loop(
                condition, step.map(last -> variables().block(List.of(body, last))).orElse(body)));
    return variables().block(statements);
  }

  private Optional<E> clause(String closer) {
    return tokens().take(closer)
        ? Optional.empty()
        : Optional.of(expressionBefore(closer, "the clause"));
  }
}
