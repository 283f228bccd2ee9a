package dev.dovetail.examples.lox.arithmetic;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Grammar;

@Trait
@Compose({ParseArithmetic.class, EvaluateArithmetic.class, OnlyNumbersAdd.class})
public interface WithArithmetic<E, S> extends Grammar<E, S>, Arithmetic<E> {}
