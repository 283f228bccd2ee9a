package dev.dovetail.examples.lox.functions;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Infix;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.Precedence;
import dev.dovetail.examples.lox.core.Token;
import dev.dovetail.examples.lox.core.Vocabulary;
import dev.dovetail.examples.lox.variables.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

@Trait
public abstract class ParseFunctions<E, S> implements Grammar<E, S> {
  private static final int MAX_ARITY = 255;

  @Self
  protected abstract Functions<E, S> make();

  @Self
  protected abstract Variables<E, S> variables();

  @Super("vocabulary")
  protected abstract Vocabulary otherWords();

  @Super("declaration")
  protected abstract S otherDeclaration();

  @Super("statement")
  protected abstract S otherStatement();

  @Super("infix")
  protected abstract Optional<Infix<E>> otherInfix(Token token);

  protected abstract List<S> restOfBlock();

  @Override
  public Vocabulary vocabulary() {
    return otherWords().with(",").withOpeners("fun", "return");
  }

  @Override
  public S declaration() {
    if (!tokens().take("fun")) {
      return otherDeclaration();
    }
    Name name = tokens().name("a function");
    return variables().declareRecursive(name, restOfFunction(name, List.of()));
  }

  @Override
  public S statement() {
    if (!tokens().take("return")) {
      return otherStatement();
    }
    Name keyword = tokens().taken();
    return tokens().take(";")
        ? make().returnNothing(keyword)
        : make().returnValue(keyword, expressionBefore(";", "the value to return"));
  }

  @Override
  public Optional<Infix<E>> infix(Token token) {
    return token.text().equals("(")
        ? Optional.of(new Infix<>(Precedence.POSTFIX, this::restOfCall))
        : otherInfix(token);
  }

  /** The parameters and the body. The implicit parameters come before those that are written. */
  public E restOfFunction(Name name, List<Name> implicit) {
    tokens().expect("(", "before the parameters");
    List<Name> parameters = new ArrayList<>(implicit);
    parameters.addAll(restOfList("parameters", () -> tokens().name("a parameter")));
    tokens().expect("{", "before the body");
    return make().function(new Header(name, parameters), restOfBlock());
  }

  /** The node for a call. A feature that has a faster one for some callees is a layer on this. */
  public E application(E callee, List<E> arguments, int line) {
    return make().call(callee, arguments, line);
  }

  private E restOfCall(E callee) {
    List<E> arguments = restOfList("arguments", this::expression);
    return application(callee, arguments, tokens().taken().line());
  }

  private <T> List<T> restOfList(String what, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    if (!tokens().at(")")) {
      do {
        if (items.size() >= MAX_ARITY) {
          tokens().report("There can be at most " + MAX_ARITY + " " + what + ".");
        }
        items.add(item.get());
      } while (tokens().take(","));
    }
    tokens().expect(")", "after the " + what);
    return items;
  }
}
