package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.StoredValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The interfaces whose objects are always nodes: those that are trees, or have stored values. */
public final class Sorts {
  private static final String TREE_NODE = "dev.dovetail.runtime.TreeNode";

  private final JavaModel java;
  private final Map<Declared, List<StoredValue>> stored = new HashMap<>();

  public Sorts(JavaModel java) {
    this.java = java;
  }

  /** The {@code TreeNode} that the type extends, if it does. */
  public Optional<Declared> treeNodeOf(JavaType type) {
    for (Declared supertype : java.hierarchy().supertypes(type)) {
      if (supertype.is(TREE_NODE)) {
        return Optional.of(supertype);
      }
    }
    return Optional.empty();
  }

  public boolean isTree(JavaType type) {
    return treeNodeOf(type).isPresent();
  }

  public List<StoredValue> storedIn(Declared sort) {
    return stored.computeIfAbsent(sort, unused -> StoredValue.of(java, sort));
  }

  public boolean needsNodes(Declared type) {
    return isTree(type) || !storedIn(type).isEmpty();
  }

  /** Whether {@code TreeNode} declares the method. */
  public static boolean isOfTreeNode(Method method) {
    return method.owner().name().is(TREE_NODE)
        || Lists.any(method.overridden(), origin -> origin.owner().name().is(TREE_NODE));
  }

  /** Whether each node of the sort has the member by itself, with no part to give it. */
  public boolean isBuiltIn(Declared sort, Method member) {
    return isOfTreeNode(member) || Lists.any(storedIn(sort), value -> value.isAccessedBy(member));
  }
}
