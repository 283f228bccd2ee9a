package dev.dovetail.examples.lox;

import dev.dovetail.examples.lox.core.Execute;
import dev.dovetail.examples.lox.variables.Resolve;
import dev.dovetail.examples.lox.variables.Slotted;
import dev.dovetail.runtime.TreeNode;

/** The sort of statements, in every language that has variables. */
public interface Statement extends TreeNode<Statement>, Execute, Resolve, Slotted {}
