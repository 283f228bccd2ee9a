package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Sorts;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.explain.StoredErrors;
import dev.dovetail.processor.explain.TreeErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.validate.StoredDeclarations;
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
    if (!sorts.storedIn(sort).isEmpty()) {
      StoredValue.lineOf(sort.declaration())
          .forEach(owner -> StoredDeclarations.check(context, owner));
      sorts.storedIn(sort).forEach(value -> checkStored(sort, value));
    }
    for (Implementation method : node.methods()) {
      if (sorts.isBuiltIn(sort, method.goal())) {
        method
            .body()
            .calls()
            .forEach(call -> report(TreeErrors.givesBuiltIn(sort, method.goal(), call.part())));
      }
    }
  }

  private void checkStored(Declared sort, StoredValue value) {
    JavaModel java = context.calculus().java();
    Method getter = value.getter();
    if (value.isContested(java)) {
      report(StoredErrors.unrelated(sort.declaration(), value));
    } else if (value.start() == StoredValue.Start.PARAMETER
        && StoredValue.wouldSet(java, sort, getter).isEmpty()) {
      report(TreeErrors.storedWithoutFirstValue(sort, getter));
    } else if (value.start() == StoredValue.Start.BODY) {
      Lists.filter(getter.thrown(), java.hierarchy()::isChecked)
          .forEach(thrown -> report(TreeErrors.firstValueThrows(sort, getter, thrown)));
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
