package dev.dovetail.examples.lox.variables;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Passes;
import dev.dovetail.runtime.TreeNode;

@Trait
@Compose({
  ParseVariables.class,
  Resolver.class,
  ResolveChildren.class,
  ResolveUses.class,
  ResolveDeclarations.class,
  EvaluateVariables.class,
  ExecuteVariables.class
})
public interface WithVariables<E extends TreeNode<E>, S extends Resolve>
    extends Grammar<E, S>, Passes<S>, Variables<E, S> {}
