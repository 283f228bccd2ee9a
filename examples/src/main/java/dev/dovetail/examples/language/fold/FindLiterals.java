package dev.dovetail.examples.language.fold;

import dev.dovetail.Operation;
import dev.dovetail.Otherwise;
import dev.dovetail.examples.language.syntax.Syntax;

@Operation(of = Literal.class, over = Syntax.class)
public class FindLiterals {
  public boolean number(long value) {
    return true;
  }

  public boolean bool(boolean value) {
    return true;
  }

  @Otherwise
  public boolean otherwise() {
    return false;
  }
}
