package dev.dovetail.examples.lox.basics;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Interpreter;
import dev.dovetail.examples.lox.core.Language;

@Trait
@Compose({Interpreter.class, ParseBasics.class, EvaluateBasics.class, ExecuteBasics.class})
public interface WithBasics<E, S extends Execute> extends Language, Grammar<E, S>, Basics<E, S> {}
