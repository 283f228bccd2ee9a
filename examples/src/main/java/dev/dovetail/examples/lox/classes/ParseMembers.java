package dev.dovetail.examples.lox.classes;

import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Infix;
import dev.dovetail.examples.lox.core.Precedence;
import dev.dovetail.examples.lox.core.Token;
import dev.dovetail.runtime.TreeNode;
import java.util.List;
import java.util.Optional;

@Trait
public abstract class ParseMembers<E extends TreeNode<E>, S> implements Grammar<E, S> {
  @Self
  protected abstract Members<E> make();

  @Super("infix")
  protected abstract Optional<Infix<E>> otherInfix(Token token);

  @Super("assignment")
  protected abstract Optional<E> otherAssignment(E target, E value);

  @Super("application")
  protected abstract E otherApplication(E callee, List<E> arguments, int line);

  @Override
  public Optional<Infix<E>> infix(Token token) {
    return token.text().equals(".")
        ? Optional.of(
            new Infix<>(
                Precedence.POSTFIX, object -> make().read(object, tokens().name("a property"))))
        : otherInfix(token);
  }

  public Optional<E> assignment(E target, E value) {
    return MembersPattern.of(target) instanceof MembersPattern.Read<E> read
        ? Optional.of(make().write(read.object(), read.name(), value))
        : otherAssignment(target, value);
  }

  public E application(E callee, List<E> arguments, int line) {
    return MembersPattern.of(callee) instanceof MembersPattern.Read<E> read
        ? make().invoke(read.object(), read.name(), arguments, line)
        : otherApplication(callee, arguments, line);
  }
}
