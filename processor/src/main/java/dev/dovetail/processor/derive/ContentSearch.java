package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Sorts;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.relation.Unfolding;
import dev.dovetail.processor.model.ArgumentContents;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Nodes;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds where the types of constructors' parameters can hold the nodes of some sorts. */
final class ContentSearch {
  /** The types of {@code java.util} that a container made anew at run time is sure to have. */
  private static final Set<String> REMADE =
      Set.of(
          "Collection",
          "List",
          "ArrayList",
          "LinkedList",
          "Deque",
          "ArrayDeque",
          "Set",
          "HashSet",
          "LinkedHashSet",
          "SortedSet",
          "NavigableSet",
          "TreeSet",
          "Map",
          "HashMap",
          "LinkedHashMap",
          "SortedMap",
          "NavigableMap",
          "TreeMap",
          "EnumMap",
          "Optional");

  /** Ends the search in a record whose components grow for ever. */
  private static final int MOST_TYPES = 2_000;

  private static final int DEEPEST_TYPE = 12;

  private final Context context;
  private final Hierarchy hierarchy;
  private final Sorts sorts;
  private final Set<JavaClass> nodeTypes = new HashSet<>();
  private final Map<JavaType, ArgumentContents> known = new HashMap<>();

  /** Starts a search for tree nodes of any language, and for the nodes of these sorts. */
  ContentSearch(Context context, Sorts sorts, Collection<Declared> sought) {
    this.context = context;
    this.hierarchy = context.hierarchy();
    this.sorts = sorts;
    sought.forEach(
        sort -> hierarchy.supertypes(sort).forEach(type -> nodeTypes.add(type.declaration())));
  }

  ArgumentContents of(JavaType type) {
    ArgumentContents contents = known.get(type);
    if (contents == null) {
      contents = ArgumentContents.PLAIN;
      for (JavaType inside : reachedFrom(type)) {
        contents = contents.and(itself(inside));
      }
      known.put(type, contents);
    }
    return contents;
  }

  /** The type, and the types of all that the runtime can find inside its values. */
  Set<JavaType> reachedFrom(JavaType type) {
    Set<JavaType> reached = new LinkedHashSet<>();
    Deque<JavaType> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty() && reached.size() < MOST_TYPES) {
      JavaType next = pending.remove();
      if (depthOf(next) <= DEEPEST_TYPE + depthOf(type) && reached.add(next)) {
        pending.addAll(inside(next));
      }
    }
    return reached;
  }

  private static int depthOf(JavaType type) {
    int deepest = 0;
    for (JavaType child : type.children()) {
      deepest = Math.max(deepest, depthOf(child));
    }
    return deepest + 1;
  }

  private List<? extends JavaType> inside(JavaType type) {
    if (type instanceof Array array) {
      return List.of(array.component());
    } else if (type instanceof Variable use) {
      List<JavaType> telling = Lists.filter(use.variable().bounds(), bound -> !bound.isObject());
      return telling.isEmpty() ? List.of(hierarchy.object()) : telling;
    }
    if (!(type instanceof Declared declared) || isNode(declared)) {
      return List.of();
    }
    if (isRemade(declared)) {
      return elementOf(declared).stream().toList();
    } else if (declared.is(Flag.RECORD)) {
      return componentTypes(declared);
    }
    return context.calculus().java().sealed().cases(declared);
  }

  private ArgumentContents itself(JavaType type) {
    if (!(type instanceof Declared declared)) {
      return type instanceof Array ? ArgumentContents.ARRAYS : ArgumentContents.PLAIN;
    } else if (isNode(declared)) {
      return ArgumentContents.NODES;
    }
    // The sort of another language may extend any interface of the user's.
    boolean open =
        declared.isObject()
            || nodeTypes.contains(declared.declaration())
            || (Unfolding.isOpenInterface(declared)
                && !isOfJdk(declared)
                && elementOf(declared).isEmpty());
    return open ? ArgumentContents.UNKNOWN : ArgumentContents.PLAIN;
  }

  private boolean isNode(Declared type) {
    return (nodeTypes.contains(type.declaration()) && !isOfJdk(type)) || sorts.isTree(type);
  }

  private List<JavaType> componentTypes(Declared record) {
    return Lists.map(context.calculus().java().members().components(record), Method::result);
  }

  /** Why generated code cannot take the record apart and make it again, if so. */
  private Optional<String> obstacle(Declared record) {
    List<JavaType> named =
        Lists.concat(
            List.of(record.erasure()),
            Lists.map(Nodes.componentsOf(record), c -> c.result().erasure()));
    return ClassPlan.classesIn(named).stream()
        .flatMap(type -> context.access().obstacle(type, unused -> false).stream())
        .findFirst();
  }

  /** Whether the type is a record that the runtime is told how to look into. */
  boolean isOpenedRecord(JavaType type) {
    return type instanceof Declared declared
        && declared.is(Flag.RECORD)
        && !isNode(declared)
        && obstacle(declared).isEmpty();
  }

  /** Why generated code cannot look into the record, if it cannot and the record holds nodes. */
  Optional<String> lockedRecord(JavaType type) {
    return type instanceof Declared record
            && record.is(Flag.RECORD)
            && !isNode(record)
            && of(record) == ArgumentContents.NODES
        ? obstacle(record)
        : Optional.empty();
  }

  /** Whether the type is a collection or a map of nodes that cannot be made anew. */
  boolean isRigidContainer(JavaType type) {
    return type instanceof Declared declared
        && !isNode(declared)
        && !isRemade(declared)
        && !declared.is(Flag.RECORD)
        && elementOf(declared).filter(element -> of(element) == ArgumentContents.NODES).isPresent();
  }

  /**
   * Whether the type has nodes for a type argument, is not looked into, and does not compute them.
   */
  boolean hidesNodes(JavaType type) {
    return type instanceof Declared declared
        && !isNode(declared)
        && !isRemade(declared)
        && !declared.is(Flag.RECORD)
        && !declared.is(Flag.SEALED)
        && !Set.of("java.util.function", "java.util.stream", "java.lang")
            .contains(declared.declaration().name().packageName())
        && Lists.any(
            declared.arguments(),
            argument ->
                argument.mentions(inner -> inner instanceof Declared named && isNode(named)));
  }

  private static boolean isRemade(Declared type) {
    QualifiedName name = type.declaration().name();
    return type.is("java.lang.Iterable")
        || (name.packageName().equals("java.util") && REMADE.contains(name.inPackage()));
  }

  private static boolean isOfJdk(Declared type) {
    return type.declaration().name().packageName().startsWith("java.");
  }

  /** The type of a container's elements, or of a map's values. */
  private Optional<JavaType> elementOf(Declared type) {
    for (Declared seen : hierarchy.supertypes(type)) {
      if (seen.is("java.util.Collection")
          || seen.is("java.util.Map")
          || seen.is("java.util.Optional")
          || type.is("java.lang.Iterable")) {
        List<JavaType> arguments = seen.arguments();
        return Optional.of(
            arguments.isEmpty()
                ? hierarchy.object()
                : Captures.nameable(arguments.get(arguments.size() - 1)));
      }
    }
    return Optional.empty();
  }
}
