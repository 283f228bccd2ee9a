package dev.dovetail.examples.lox.variables;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.core.Name;
import java.util.List;

@Operation(of = Resolve.class, over = Variables.class, sort = "S")
public class ResolveDeclarations {
  public void declare(@Self Slotted node, Name name, Resolve value, Scopes scopes) {
    node.slot(scopes.declare(name));
    scopes.inside(new ResolveUses.FirstValue(name.text()), () -> value.resolve(scopes));
  }

  public void declareRecursive(@Self Slotted node, Name name, Resolve value, Scopes scopes) {
    node.slot(scopes.declare(name));
    value.resolve(scopes);
  }

  public void block(List<Resolve> statements, Scopes scopes) {
    scopes.inBlock(() -> statements.forEach(statement -> statement.resolve(scopes)));
  }
}
