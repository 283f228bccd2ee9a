package dev.dovetail.examples.lox.inheritance;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.Vocabulary;
import dev.dovetail.examples.lox.variables.Variables;
import java.util.List;

@Trait
public abstract class ParseInheritance<E, S> implements Grammar<E, S> {
  @Self
  protected abstract Inheritance<E> make();

  @Self
  protected abstract Variables<E, S> variables();

  @Super("vocabulary")
  protected abstract Vocabulary otherWords();

  @Super("operand")
  protected abstract E otherOperand();

  @Super("restOfClass")
  protected abstract E otherClass(Name name);

  protected abstract List<E> classBody();

  @Override
  public Vocabulary vocabulary() {
    return otherWords().with("super", "<");
  }

  @Override
  public E operand() {
    if (!tokens().take("super")) {
      return otherOperand();
    }
    Name keyword = tokens().taken();
    tokens().expect(".", "after 'super'");
    E receiver = variables().variable(new Name("this", keyword.line()));
    return make().superMethod(keyword, receiver, tokens().name("a method"));
  }

  public E restOfClass(Name name) {
    if (!tokens().take("<")) {
      return otherClass(name);
    }
    Name parent = tokens().name("the superclass");
    return make().subclass(name, parent, variables().variable(parent), classBody());
  }
}
