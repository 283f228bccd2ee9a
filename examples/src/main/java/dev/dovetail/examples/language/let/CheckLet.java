package dev.dovetail.examples.language.let;

import dev.dovetail.Operation;
import dev.dovetail.examples.language.core.Check;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.core.Type;

@Operation(of = Check.class, over = Let.class)
public class CheckLet {
  public Type let(String name, Check value, Check body, Scope<Type> types) {
    return body.type(types.with(name, value.type(types)));
  }
}
