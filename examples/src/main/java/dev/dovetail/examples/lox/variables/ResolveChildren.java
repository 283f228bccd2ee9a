package dev.dovetail.examples.lox.variables;

import dev.dovetail.Operation;
import dev.dovetail.Otherwise;
import dev.dovetail.Self;
import dev.dovetail.runtime.TreeNode;

/** A node that binds no name only resolves its children. So most features need no case. */
@Operation(of = Resolve.class)
public class ResolveChildren {
  @Otherwise(open = true)
  public void any(@Self TreeNode<?> node, Scopes scopes) {
    for (Resolve child : node.children(Resolve.class)) {
      child.resolve(scopes);
    }
  }
}
