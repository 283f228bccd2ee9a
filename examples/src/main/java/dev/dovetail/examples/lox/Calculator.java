package dev.dovetail.examples.lox;

import dev.dovetail.Compose;
import dev.dovetail.examples.lox.arithmetic.Arithmetic;
import dev.dovetail.examples.lox.arithmetic.WithArithmetic;
import dev.dovetail.examples.lox.basics.Basics;
import dev.dovetail.examples.lox.basics.WithBasics;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Language;

/** Prints the values of arithmetic. Its nodes need only their one operation. */
@Compose({WithBasics.class, WithArithmetic.class})
public interface Calculator
    extends Language, Grammar<Evaluate, Execute>, Basics<Evaluate, Execute>, Arithmetic<Evaluate> {}
