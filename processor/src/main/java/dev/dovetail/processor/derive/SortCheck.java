package dev.dovetail.processor.derive;

import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Sorts;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.explain.TreeErrors;
import dev.dovetail.processor.model.Context;
import java.util.List;

/**
 * Checks that the nodes of a sort can have what it asks of them: to be a tree, and to store values.
 */
final class SortCheck {
  private final Context context;
  private final Sorts sorts;

  SortCheck(Context context, Sorts sorts) {
    this.context = context;
    this.sorts = sorts;
  }

  void check(DerivedClass node) {
    Declared sort = node.type();
    sorts.treeNodeOf(sort).ifPresent(treeNode -> checkTree(sort, treeNode));
    for (Implementation method : node.methods()) {
      if (sorts.isBuiltIn(sort, method.goal())) {
        method
            .body()
            .calls()
            .forEach(call -> report(TreeErrors.givesBuiltIn(sort, method.goal(), call.part())));
      }
    }
  }

  private void checkTree(Declared sort, Declared treeNode) {
    if (!treeNode.arguments().equals(List.of(sort))) {
      report(TreeErrors.notItsOwnArgument(context.hierarchy(), sort, treeNode));
    }
    for (Method member : context.members(sort)) {
      if (Sorts.isOfTreeNode(member) && !member.owner().equals(treeNode.declaration())) {
        report(TreeErrors.redeclares(sort, member));
      }
    }
  }

  private void report(Message message) {
    context.findings().add(context.host().site(), message);
  }
}
