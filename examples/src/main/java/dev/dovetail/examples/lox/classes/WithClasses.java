package dev.dovetail.examples.lox.classes;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.runtime.TreeNode;

@Trait
@Compose({
  ParseClasses.class,
  ParseMembers.class,
  ResolveClasses.class,
  ResolveInitializers.class,
  EvaluateClasses.class,
  EvaluateMembers.class
})
public interface WithClasses<E extends TreeNode<E>, S>
    extends Grammar<E, S>, Classes<E>, Members<E> {}
