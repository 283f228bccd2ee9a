package dev.dovetail.examples.lox.inheritance;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;

@Trait
@Compose({ParseInheritance.class, ResolveInheritance.class, EvaluateInheritance.class})
public interface WithInheritance<E, S> extends Grammar<E, S>, Inheritance<E> {}
