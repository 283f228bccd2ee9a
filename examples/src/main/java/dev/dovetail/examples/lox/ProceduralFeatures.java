package dev.dovetail.examples.lox;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.arithmetic.Arithmetic;
import dev.dovetail.examples.lox.arithmetic.WithArithmetic;
import dev.dovetail.examples.lox.basics.Basics;
import dev.dovetail.examples.lox.basics.WithBasics;
import dev.dovetail.examples.lox.control.Control;
import dev.dovetail.examples.lox.control.WithControl;
import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.core.Grammar;
import dev.dovetail.examples.lox.core.Language;
import dev.dovetail.examples.lox.core.Passes;
import dev.dovetail.examples.lox.functions.Functions;
import dev.dovetail.examples.lox.functions.WithFunctions;
import dev.dovetail.examples.lox.logic.Logic;
import dev.dovetail.examples.lox.logic.WithLogic;
import dev.dovetail.examples.lox.strings.WithStrings;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Variables;
import dev.dovetail.examples.lox.variables.WithVariables;
import dev.dovetail.runtime.TreeNode;

/**
 * The features of Lox without classes, for any sorts. A feature follows those that it builds on.
 */
@Trait
@Compose({
  WithBasics.class,
  WithArithmetic.class,
  WithStrings.class,
  WithLogic.class,
  WithVariables.class,
  WithControl.class,
  WithFunctions.class
})
public interface ProceduralFeatures<E extends TreeNode<E>, S extends Execute & Resolve>
    extends Language,
        Grammar<E, S>,
        Passes<S>,
        Basics<E, S>,
        Arithmetic<E>,
        Logic<E>,
        Variables<E, S>,
        Control<E, S>,
        Functions<E, S> {}
