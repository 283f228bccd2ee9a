package dev.dovetail.examples.lox.classes;

import dev.dovetail.Operation;
import dev.dovetail.Super;
import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.functions.Functions;
import dev.dovetail.examples.lox.functions.Header;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Scopes;

/** One more rule for a statement of another feature. */
@Operation(of = Resolve.class, over = Functions.class, sort = "S")
public class ResolveInitializers {
  public void returnValue(@Super Resolve below, Name keyword, Resolve value, Scopes scopes) {
    if (scopes.enclosing(Header.class).filter(ResolveInitializers::isInitializer).isPresent()) {
      scopes.report(keyword, "An initializer cannot return a value.");
    }
    below.resolve(scopes);
  }

  private static boolean isInitializer(Header function) {
    return function.name().text().equals(Method.INITIALIZER)
        && function.parameters().stream().anyMatch(name -> name.text().equals(Method.RECEIVER));
  }
}
