package dev.dovetail.examples.lox.functions;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;

@Trait
@Compose({
  ParseFunctions.class,
  BuiltIns.class,
  ResolveFunctions.class,
  ResolveReturns.class,
  EvaluateFunctions.class,
  ExecuteFunctions.class
})
public interface WithFunctions<E, S> extends Grammar<E, S>, Functions<E, S> {}
