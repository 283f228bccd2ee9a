package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.StoredValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What the node classes of a plan have beside their operations.
 *
 * @param trees the nodes of sorts that extend {@code TreeNode}, by the id of their derived class
 * @param sorts the tree sorts that the constructors make or take
 * @param records the user's records that nodes are looked for in
 * @param stored the stored values of the nodes that have some, by id
 * @param cached the operations whose results the nodes keep
 */
public record Nodes(
    Map<Integer, Tree> trees,
    List<Declared> sorts,
    List<Declared> records,
    Map<Integer, List<StoredValue>> stored,
    Set<Part> cached) {

  /**
   * A node class of a tree sort.
   *
   * @param constructor the composition's method that makes such a node anew
   * @param arguments what each argument can hold
   * @param siblings the ids of all classes that this constructor's nodes can have, the same for
   *     each
   */
  public record Tree(Method constructor, List<ArgumentContents> arguments, List<Integer> siblings) {
    public boolean hasChildren() {
      return Lists.any(arguments, ArgumentContents::mayHoldNodes);
    }
  }

  public Optional<Tree> tree(int classId) {
    return Optional.ofNullable(trees.get(classId));
  }

  public List<StoredValue> storedIn(int classId) {
    return stored.getOrDefault(classId, List.of());
  }

  /** The types that the source spells out for all this. */
  List<JavaType> types() {
    List<JavaType> types = new ArrayList<>(sorts);
    for (Declared record : records) {
      types.add(record.erasure());
      componentsOf(record).forEach(component -> types.add(component.result().erasure()));
    }
    stored
        .values()
        .forEach(values -> values.forEach(value -> types.addAll(value.getter().types())));
    return types;
  }

  /**
   * Names each declaration of the constructor. A pattern knows its nodes by these, in any later
   * compilation.
   */
  public static List<String> declarationsOf(Method constructor) {
    return Lists.map(
        Lists.concat(List.of(constructor.origin()), constructor.overridden()),
        origin ->
            origin.owner().name()
                + "."
                + origin.name()
                + "("
                + JavaType.spell(origin.parameters())
                + ")");
  }

  /**
   * Narrows down a node's constructor for a pattern. Compiled nodes and patterns rely on this very
   * formula.
   */
  public static int tagOf(Method constructor) {
    return 1 + Math.floorMod(constructor.name().hashCode(), 63);
  }

  /** The accessors of a record as it declares them, in order. */
  public static List<Method> componentsOf(Declared record) {
    JavaClass declaration = record.declaration();
    return Lists.flatMap(
        declaration.componentNames(),
        name -> Lists.filter(declaration.methods(), m -> m.name().equals(name) && m.arity() == 0));
  }
}
