package dev.dovetail.processor.write;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The nodes of one sort, whose operations are final methods of a base class. While that class alone
 * implements an operation's interface, the JIT compiler needs no interface call to reach it.
 *
 * @param members the ids of the nodes' derived classes
 * @param matched the operations that the base class defines
 */
record NodeFamily(Declared sort, Shape shape, List<Integer> members, List<Method> matched) {
  /** A call that sees two classes is inlined as it is. */
  private static final int FEWEST_MEMBERS = 3;

  private static final int MOST_TESTED = 10;

  /** Beyond this the switch outgrows what the JIT compiler inlines, and loses to a virtual call. */
  private static final int MOST_SWITCHED = 16;

  /** How an operation of the base class finds the node's case. Each is fastest at some size. */
  enum Shape {
    /** A row of {@code instanceof} tests. */
    TESTS,
    /** A switch on a number that each node holds. */
    SWITCH,
    /** An abstract method that each node overrides. */
    VIRTUAL
  }

  /**
   * The families among the derived classes.
   *
   * @param isGeneric whether a derived class has type parameters, which keeps it out
   */
  static List<NodeFamily> among(
      DerivedClasses classes, Set<Integer> ids, Predicate<Integer> isGeneric, SourceFile file) {
    Map<Declared, List<Integer>> bySort = new LinkedHashMap<>();
    Set<Declared> otherTypes = new HashSet<>();
    for (int id : ids) {
      DerivedClass derived = classes.get(id);
      if (derived.form() == DerivedClass.Form.NODE && !isGeneric.test(id)) {
        bySort.computeIfAbsent(derived.type(), unused -> new ArrayList<>()).add(id);
      } else {
        otherTypes.add(derived.type());
      }
    }
    List<NodeFamily> families = new ArrayList<>();
    bySort.forEach(
        (sort, members) -> {
          Shape shape = shapeOf(members.size(), new Lints(file).isSerializable(sort));
          List<Method> matched = operationsOfAll(Lists.map(members, classes::get));
          if (shape != Shape.TESTS) {
            List<Declared> others = new ArrayList<>(otherTypes);
            others.addAll(Lists.filter(bySort.keySet(), other -> !other.equals(sort)));
            matched =
                Lists.filter(matched, goal -> gains(goal, shape, others, file.java().hierarchy()));
          }
          if (members.size() >= FEWEST_MEMBERS && !matched.isEmpty()) {
            families.add(new NodeFamily(sort, shape, List.copyOf(members), matched));
          }
        });
    return families;
  }

  /** A serialized node must hold no number that a later constructor would shift. */
  private static Shape shapeOf(int members, boolean isSerializable) {
    if (members <= MOST_TESTED) {
      return Shape.TESTS;
    }
    return members <= MOST_SWITCHED && !isSerializable ? Shape.SWITCH : Shape.VIRTUAL;
  }

  /**
   * An operation that other classes have too is reached by an interface call anyway, and a second
   * jump after it only costs. A generic one is not passed on, as Java might infer other types.
   */
  private static boolean gains(
      Method operation, Shape shape, List<Declared> others, Hierarchy hierarchy) {
    return (shape == Shape.SWITCH || operation.typeParameters().isEmpty())
        && !Lists.any(
            others,
            other ->
                Lists.any(
                    hierarchy.supertypes(other),
                    above -> above.declaration().equals(operation.owner())));
  }

  private static List<Method> operationsOfAll(List<DerivedClass> nodes) {
    return nodes.get(0).methods().stream()
        .filter(method -> !method.isHelper())
        .map(Implementation::goal)
        .filter(goal -> !goal.isObjectMethod())
        .filter(goal -> nodes.stream().allMatch(node -> bodyOf(node, goal).isPresent()))
        .toList();
  }

  /**
   * How the node runs the operation, unless it dispatches on an argument or reaches the sort's own
   * body.
   */
  static Optional<Body.Invoke> bodyOf(DerivedClass node, Method operation) {
    if (Lists.any(
        node.methods(),
        m -> m.goal().equals(operation) && m.body().leaves().contains(Body.Kept.INHERITED))) {
      return Optional.empty();
    }
    for (Implementation method : node.methods()) {
      if (!method.isHelper()
          && method.goal().equals(operation)
          && method.body() instanceof Body.Invoke invoke) {
        return Optional.of(invoke);
      }
    }
    return Optional.empty();
  }
}
