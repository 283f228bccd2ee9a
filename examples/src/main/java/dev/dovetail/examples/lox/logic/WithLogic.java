package dev.dovetail.examples.lox.logic;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;

@Trait
@Compose({ParseLogic.class, EvaluateLogic.class})
public interface WithLogic<E, S> extends Grammar<E, S>, Logic<E> {}
