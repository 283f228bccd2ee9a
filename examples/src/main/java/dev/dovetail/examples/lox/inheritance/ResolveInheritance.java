package dev.dovetail.examples.lox.inheritance;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Scopes;
import dev.dovetail.examples.lox.variables.Slotted;
import java.util.List;

/** The superclass is a variable named {@code super}, in a scope just around the methods. */
@Operation(of = Resolve.class, over = Inheritance.class)
public class ResolveInheritance {
  public void subclass(
      @Self Slotted node,
      Name name,
      Name parentName,
      Resolve parent,
      List<Resolve> methods,
      Scopes scopes) {
    if (parentName.text().equals(name.text())) {
      scopes.report(parentName, "A class cannot be its own superclass.");
    }
    parent.resolve(scopes);
    scopes.inBlock(
        () -> {
          node.slot(scopes.declare(new Name("super", name.line())));
          methods.forEach(method -> method.resolve(scopes));
        });
  }

  public void superMethod(
      @Self Slotted node, Name keyword, Resolve receiver, Name name, Scopes scopes) {
    // One from further out belongs to an enclosing class.
    int depth = scopes.depthOf("super");
    if (depth == 0 || scopes.depthOf("this") != depth + 1) {
      scopes.report(keyword, "Only a method of a subclass has a 'super'.");
    }
    node.slot(scopes.find(keyword));
    receiver.resolve(scopes);
  }
}
