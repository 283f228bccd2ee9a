package dev.dovetail.examples.lox.functions;

import dev.dovetail.Operation;
import dev.dovetail.Self;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Scopes;
import java.util.List;

@Operation(of = Resolve.class, over = Functions.class, sort = "E")
public class ResolveFunctions {
  public void function(@Self Framed node, Header header, List<Resolve> body, Scopes scopes) {
    Runnable statements = () -> body.forEach(statement -> statement.resolve(scopes));
    node.layout(scopes.inFrame(header.parameters(), () -> scopes.inside(header, statements)));
  }

  public void call(Resolve callee, List<Resolve> arguments, int line, Scopes scopes) {
    callee.resolve(scopes);
    arguments.forEach(argument -> argument.resolve(scopes));
  }
}
