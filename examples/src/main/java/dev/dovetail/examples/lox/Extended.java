package dev.dovetail.examples.lox;

import dev.dovetail.Compose;
import dev.dovetail.examples.lox.breaks.Breaks;
import dev.dovetail.examples.lox.breaks.WithBreaks;
import dev.dovetail.examples.lox.classes.Site;
import dev.dovetail.examples.lox.classes.WithClasses;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.folding.Purity;
import dev.dovetail.examples.lox.folding.WithFolding;
import dev.dovetail.examples.lox.functions.Framed;
import dev.dovetail.examples.lox.inheritance.Inheritance;
import dev.dovetail.examples.lox.inheritance.WithInheritance;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Slotted;
import dev.dovetail.runtime.TreeNode;

/** Lox with one more statement and one more pass. */
@Compose({
  ProceduralFeatures.class,
  WithClasses.class,
  WithInheritance.class,
  WithBreaks.class,
  WithFolding.class
})
public interface Extended
    extends ProceduralFeatures<Extended.Expression, Statement>,
        WithClasses<Extended.Expression, Statement>,
        Inheritance<Extended.Expression>,
        Breaks<Statement> {
  interface Expression
      extends TreeNode<Expression>, Evaluate, Resolve, Slotted, Framed, Site, Purity {}
}
