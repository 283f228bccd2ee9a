package dev.dovetail.examples.lox.functions;

import dev.dovetail.Operation;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Scopes;

@Operation(of = Resolve.class, over = Functions.class, sort = "S")
public class ResolveReturns {
  public void returnValue(Name keyword, Resolve value, Scopes scopes) {
    returnNothing(keyword, scopes);
    value.resolve(scopes);
  }

  public void returnNothing(Name keyword, Scopes scopes) {
    if (scopes.enclosing(Header.class).isEmpty()) {
      scopes.report(keyword, "There is no function to return from.");
    }
  }
}
