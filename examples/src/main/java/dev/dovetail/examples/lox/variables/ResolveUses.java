package dev.dovetail.examples.lox.variables;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Name;
import java.util.Optional;

@Operation(of = Resolve.class, over = Variables.class, sort = "E")
public class ResolveUses {
  /** The first value of a variable. */
  record FirstValue(String variable) {}

  public void variable(@Self Slotted node, Name name, Scopes scopes) {
    if (scopes.depthOf(name.text()) > 0
        && scopes.enclosing(FirstValue.class).equals(Optional.of(new FirstValue(name.text())))) {
      scopes.report(name, "A local variable cannot be read in its own first value.");
    }
    node.slot(scopes.find(name));
  }

  public void assign(@Self Slotted node, Name name, Resolve value, Scopes scopes) {
    value.resolve(scopes);
    node.slot(scopes.find(name));
  }
}
