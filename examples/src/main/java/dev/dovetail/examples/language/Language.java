package dev.dovetail.examples.language;

import dev.dovetail.Compose;
import dev.dovetail.examples.language.booleans.CheckBooleans;
import dev.dovetail.examples.language.booleans.EvalBooleans;
import dev.dovetail.examples.language.booleans.PrintBooleans;
import dev.dovetail.examples.language.fold.FoldConstants;
import dev.dovetail.examples.language.free.FindFreeVariables;
import dev.dovetail.examples.language.functions.CheckFunctions;
import dev.dovetail.examples.language.functions.EvalFunctions;
import dev.dovetail.examples.language.functions.PrintFunctions;
import dev.dovetail.examples.language.let.CheckLet;
import dev.dovetail.examples.language.let.EvalLet;
import dev.dovetail.examples.language.let.PrintLet;
import dev.dovetail.examples.language.numbers.CheckNumbers;
import dev.dovetail.examples.language.numbers.EvalNumbers;
import dev.dovetail.examples.language.numbers.PrintNumbers;
import dev.dovetail.examples.language.syntax.Syntax;
import dev.dovetail.examples.language.variables.CheckVariables;
import dev.dovetail.examples.language.variables.EvalVariables;
import dev.dovetail.examples.language.variables.PrintVariables;

/**
 * The one place where features meet operations. Take a class out of the list, and the compiler
 * names the cases that are then missing.
 */
@Compose({
  // Each feature brings its cases of the first three operations.
  EvalNumbers.class, CheckNumbers.class, PrintNumbers.class,
  EvalBooleans.class, CheckBooleans.class, PrintBooleans.class,
  EvalVariables.class, CheckVariables.class, PrintVariables.class,
  EvalLet.class, CheckLet.class, PrintLet.class,
  EvalFunctions.class, CheckFunctions.class, PrintFunctions.class,
  // Further operations cover every feature from outside.
  FindFreeVariables.class, FoldConstants.class
})
interface Language extends Syntax<Expression> {}
