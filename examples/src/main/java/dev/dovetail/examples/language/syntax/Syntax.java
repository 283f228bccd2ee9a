package dev.dovetail.examples.language.syntax;

import dev.dovetail.Signature;
import dev.dovetail.examples.language.booleans.Booleans;
import dev.dovetail.examples.language.functions.Functions;
import dev.dovetail.examples.language.let.Let;
import dev.dovetail.examples.language.numbers.Numbers;
import dev.dovetail.examples.language.variables.Variables;

/** The constructors of all five features. */
@Signature
public interface Syntax<E> extends Numbers<E>, Booleans<E>, Variables<E>, Let<E>, Functions<E> {}
