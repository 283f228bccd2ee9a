package dev.dovetail.examples.lox.classes;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Scopes;
import dev.dovetail.examples.lox.variables.Slotted;
import java.util.List;

@Operation(of = Resolve.class, over = Classes.class)
public class ResolveClasses {
  public void newClass(Name name, List<Resolve> methods, Scopes scopes) {
    methods.forEach(method -> method.resolve(scopes));
  }

  public void self(@Self Slotted node, Name keyword, Scopes scopes) {
    if (scopes.depthOf(Method.RECEIVER) == 0) {
      scopes.report(keyword, "Only a method has a 'this'.");
    }
    node.slot(scopes.find(keyword));
  }
}
