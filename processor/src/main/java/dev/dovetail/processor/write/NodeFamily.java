package dev.dovetail.processor.write;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The nodes of one sort, whose operations stand in a base class as matches on the node's class. The
 * JIT compiler inlines such a match where it could not inline a call that sees many classes.
 *
 * @param members the ids of the nodes' derived classes
 * @param matched the operations that the base class defines
 */
record NodeFamily(Declared sort, List<Integer> members, List<Method> matched) {
  /** A call that sees two classes is inlined as it is. */
  private static final int FEWEST_MEMBERS = 3;

  /** A longer row of tests costs more than the call that it saves. */
  private static final int MOST_MEMBERS = 10;

  /** The families among the derived classes, none of which may be generic. */
  static List<NodeFamily> among(DerivedClasses derivedClasses, List<Integer> ids) {
    Map<Declared, List<Integer>> bySort = new LinkedHashMap<>();
    for (int id :
        Lists.filter(ids, each -> derivedClasses.get(each).form() == DerivedClass.Form.NODE)) {
      bySort.computeIfAbsent(derivedClasses.get(id).type(), unused -> new ArrayList<>()).add(id);
    }
    List<NodeFamily> families = new ArrayList<>();
    bySort.forEach(
        (sort, members) -> {
          List<Method> matched = operationsOfAll(Lists.map(members, derivedClasses::get));
          if (members.size() >= FEWEST_MEMBERS
              && members.size() <= MOST_MEMBERS
              && !matched.isEmpty()) {
            families.add(new NodeFamily(sort, List.copyOf(members), matched));
          }
        });
    return families;
  }

  private static List<Method> operationsOfAll(List<DerivedClass> nodes) {
    return nodes.get(0).methods().stream()
        .map(method -> method.goal())
        .filter(goal -> !goal.isObjectMethod())
        .filter(goal -> nodes.stream().allMatch(node -> bodyOf(node, goal).isPresent()))
        .toList();
  }

  /** How the node runs the operation, unless it inherits it or dispatches on an argument. */
  static Optional<Body.Invoke> bodyOf(DerivedClass node, Method operation) {
    return node.methods().stream()
        .filter(method -> method.goal().equals(operation) && method.body() instanceof Body.Invoke)
        .map(method -> (Body.Invoke) method.body())
        .findFirst();
  }
}
