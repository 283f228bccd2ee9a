package dev.dovetail.examples.lox.functions;

import dev.dovetail.Super;
import dev.dovetail.Trait;
import java.util.Optional;

@Trait
public abstract class BuiltIns {
  @Super("builtIn")
  protected abstract Optional<Object> otherBuiltIn(String name);

  public Optional<Object> builtIn(String name) {
    return name.equals("clock") ? Optional.of(new Clock()) : otherBuiltIn(name);
  }
}
