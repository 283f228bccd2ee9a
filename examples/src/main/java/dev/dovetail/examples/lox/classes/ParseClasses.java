package dev.dovetail.examples.lox.classes;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.Vocabulary;
import dev.dovetail.examples.lox.variables.Variables;
import java.util.ArrayList;
import java.util.List;

@Trait
public abstract class ParseClasses<E, S> implements Grammar<E, S> {
  @Self
  protected abstract Classes<E> make();

  @Self
  protected abstract Variables<E, S> variables();

  @Super("vocabulary")
  protected abstract Vocabulary otherWords();

  @Super("declaration")
  protected abstract S otherDeclaration();

  @Super("operand")
  protected abstract E otherOperand();

  protected abstract E restOfFunction(Name name, List<Name> implicit);

  @Override
  public Vocabulary vocabulary() {
    return otherWords().with(Method.RECEIVER, ".").withOpeners("class");
  }

  @Override
  public S declaration() {
    if (!tokens().take("class")) {
      return otherDeclaration();
    }
    Name name = tokens().name("a class");
    return variables().declareRecursive(name, restOfClass(name));
  }

  @Override
  public E operand() {
    return tokens().take(Method.RECEIVER) ? make().self(tokens().taken()) : otherOperand();
  }

  /** What follows the name of a class. */
  public E restOfClass(Name name) {
    return make().newClass(name, classBody());
  }

  public List<E> classBody() {
    tokens().expect("{", "before the methods");
    List<E> methods = new ArrayList<>();
    while (tokens().before("}")) {
      Name name = tokens().name("a method");
      methods.add(restOfFunction(name, List.of(new Name(Method.RECEIVER, name.line()))));
    }
    tokens().expect("}", "after the methods");
    return methods;
  }
}
