package dev.dovetail.examples.lox;

import dev.dovetail.Compose;
import dev.dovetail.examples.lox.classes.Site;
import dev.dovetail.examples.lox.classes.WithClasses;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.functions.Framed;
import dev.dovetail.examples.lox.inheritance.Inheritance;
import dev.dovetail.examples.lox.inheritance.WithInheritance;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Slotted;
import dev.dovetail.runtime.TreeNode;

/** The language of the book. */
@Compose({ProceduralFeatures.class, WithClasses.class, WithInheritance.class})
public interface Lox
    extends ProceduralFeatures<Lox.Expression, Statement>,
        WithClasses<Lox.Expression, Statement>,
        Inheritance<Lox.Expression> {
  interface Expression extends TreeNode<Expression>, Evaluate, Resolve, Slotted, Framed, Site {}
}
