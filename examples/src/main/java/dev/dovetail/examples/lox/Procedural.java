package dev.dovetail.examples.lox;

import dev.dovetail.Compose;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.functions.Framed;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Slotted;
import dev.dovetail.runtime.TreeNode;

/** Lox without classes. */
@Compose(ProceduralFeatures.class)
public interface Procedural extends ProceduralFeatures<Procedural.Expression, Statement> {
  interface Expression extends TreeNode<Expression>, Evaluate, Resolve, Slotted, Framed {}
}
