package dev.dovetail.examples.algebras;

import dev.dovetail.Compose;

/** Each constructor calls both of its algebras, and merges their results into one node. */
@Compose({EvalArithmetic.class, PrintArithmetic.class, EvalNegation.class, PrintNegation.class})
interface Calculator extends Arithmetic<Expression>, Negation<Expression> {}
