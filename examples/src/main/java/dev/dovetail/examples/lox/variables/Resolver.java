package dev.dovetail.examples.lox.variables;

import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Passes;
import dev.dovetail.examples.lox.core.Problems;
import dev.dovetail.examples.lox.core.Unit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The pass that resolves names. */
@Trait
public abstract class Resolver<S extends Resolve> implements Passes<S> {
  private final Map<String, Slot> globals = new HashMap<>();

  @Super("prepare")
  protected abstract Unit<S> earlierPasses(Unit<S> unit, Problems problems);

  /** The value of a global that needs no declaration. A feature that has one is a layer on this. */
  public Optional<Object> builtIn(String name) {
    return Optional.empty();
  }

  @Override
  public Unit<S> prepare(Unit<S> unit, Problems problems) {
    S statement = earlierPasses(unit, problems).statement();
    Scopes scopes = new Scopes(this::global, problems);
    statement.resolve(scopes);
    return new Unit<>(unit.line(), statement, scopes.frameSize());
  }

  private Slot global(String name) {
    return globals.computeIfAbsent(name, unused -> Slot.global(builtIn(name).orElse(null)));
  }
}
