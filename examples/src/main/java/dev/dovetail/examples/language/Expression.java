package dev.dovetail.examples.language;

import dev.dovetail.examples.language.core.Check;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.Print;
import dev.dovetail.examples.language.fold.Fold;
import dev.dovetail.examples.language.free.FreeVariables;
import dev.dovetail.runtime.TreeNode;

/** A node of the language: one object that has every operation. */
interface Expression
    extends Eval, Check, Print, FreeVariables, Fold<Expression>, TreeNode<Expression> {}
