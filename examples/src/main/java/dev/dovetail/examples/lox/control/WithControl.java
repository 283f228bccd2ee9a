package dev.dovetail.examples.lox.control;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;

@Trait
@Compose({ParseControl.class, ExecuteControl.class})
public interface WithControl<E, S> extends Grammar<E, S>, Control<E, S> {}
