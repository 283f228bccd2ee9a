package dev.dovetail.processor.derive;

import dev.dovetail.Operation;
import dev.dovetail.Signature;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Sorts;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.explain.TreeErrors;
import dev.dovetail.processor.model.ArgumentContents;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Nodes;
import dev.dovetail.processor.model.Usage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Plans what node classes have beside their operations, and reports what they cannot have. */
final class NodePlanner {
  private final Context context;
  private final Sorts sorts;
  private final DerivedClasses derivedClasses;
  private final List<Method> methods;
  private final Set<Declared> treeSorts = new LinkedHashSet<>();
  private final Set<Declared> records = new LinkedHashSet<>();

  private NodePlanner(Context context, DerivedClasses derivedClasses, List<Method> methods) {
    this.context = context;
    this.sorts = new Sorts(context.calculus().java());
    this.derivedClasses = derivedClasses;
    this.methods = methods;
  }

  /** The members of the type that a signature declares as constructors. */
  static List<Method> constructorsIn(Context context, JavaType type) {
    Set<Method.Origin> declared = new HashSet<>();
    for (Declared supertype : context.hierarchy().supertypes(type)) {
      if (ClassDeclaration.of(supertype.declaration()).has(Signature.class)) {
        context
            .constructorsOf(supertype.declaration())
            .forEach(constructor -> declared.add(constructor.origin()));
      }
    }
    return declared.isEmpty()
        ? List.of()
        : Lists.filter(
            context.members(type),
            m -> declared.contains(m.origin()) || Lists.any(m.overridden(), declared::contains));
  }

  /**
   * Plans the nodes among the derived classes that are used.
   *
   * @param methods the methods that the generated class has
   */
  static Nodes plan(
      Context context, DerivedClasses derivedClasses, Usage usage, List<Method> methods) {
    List<Integer> ids =
        Lists.filter(
            usage.classIds(), id -> derivedClasses.get(id).form() == DerivedClass.Form.NODE);
    Set<Part> cached = Set.copyOf(Lists.filter(usage.called().keySet(), NodePlanner::isCached));
    return new NodePlanner(context, derivedClasses, methods).plan(ids, cached);
  }

  private static boolean isCached(Part part) {
    return part.role() == Part.Role.TRAIT
        && part.type() instanceof Declared type
        && ClassDeclaration.of(type.declaration())
            .attributes(Operation.class)
            .filter(a -> a.isSet("cached"))
            .isPresent();
  }

  private Nodes plan(List<Integer> ids, Set<Part> cached) {
    Map<Integer, List<StoredValue>> stored = new LinkedHashMap<>();
    for (int id : ids) {
      DerivedClass node = derivedClasses.get(id);
      if (sorts.needsNodes(node.type())) {
        new SortCheck(context, sorts).check(node);
        stored.put(id, sorts.storedIn(node.type()));
      }
    }
    Map<Integer, Nodes.Tree> trees =
        trees(Lists.filter(ids, id -> sorts.isTree(derivedClasses.get(id).type())));
    findPrintedRecords(Lists.map(ids, derivedClasses::get));
    return new Nodes(trees, List.copyOf(treeSorts), List.copyOf(records), stored, cached);
  }

  private Map<Integer, Nodes.Tree> trees(List<Integer> ids) {
    Map<Method, List<Integer>> byConstructor = new LinkedHashMap<>();
    for (int id : ids) {
      DerivedClass node = derivedClasses.get(id);
      treeSorts.add((Declared) node.type().erasure());
      constructorOf(node)
          .ifPresentOrElse(
              constructor ->
                  byConstructor.computeIfAbsent(constructor, unused -> new ArrayList<>()).add(id),
              () ->
                  context
                      .findings()
                      .add(context.host().site(), TreeErrors.noConstructor(context.host(), node)));
    }
    ContentSearch search = new ContentSearch(context, sorts, List.copyOf(treeSorts));
    Map<Integer, Nodes.Tree> trees = new LinkedHashMap<>();
    byConstructor.forEach(
        (constructor, siblings) -> {
          List<ArgumentContents> arguments =
              Lists.map(
                  constructor.parameters(), parameter -> contents(search, constructor, parameter));
          siblings.forEach(
              id -> trees.put(id, new Nodes.Tree(constructor, arguments, List.copyOf(siblings))));
        });
    return trees;
  }

  /** The closest method that takes the node's arguments, which a dispatch may have narrowed. */
  private Optional<Method> constructorOf(DerivedClass node) {
    List<JavaType> given = Lists.map(node.captured(), Method.Parameter::type);
    List<Method> fitting =
        Lists.filter(
            methods,
            m ->
                m.name().equals(node.constructor())
                    && m.result().erasure().equals(node.type().erasure())
                    && takes(m, given));
    List<JavaType> erased = Lists.map(given, JavaType::erasure);
    return fitting.stream()
        .filter(m -> Members.erased(m).parameterTypes().equals(erased))
        .findFirst()
        .or(
            () ->
                fitting.stream()
                    .filter(
                        m -> fitting.stream().allMatch(other -> takes(other, m.parameterTypes())))
                    .findFirst());
  }

  private boolean takes(Method method, List<JavaType> given) {
    return method.arity() == given.size()
        && IntStream.range(0, given.size())
            .allMatch(
                i ->
                    context
                        .hierarchy()
                        .isBelow(given.get(i).erasure(), method.parameterTypes().get(i).erasure()));
  }

  private ArgumentContents contents(
      ContentSearch search, Method constructor, Method.Parameter parameter) {
    Site site = context.siteFor(constructor);
    for (JavaType type : search.reachedFrom(parameter.type())) {
      if (type instanceof Declared sort && isSort(sort)) {
        treeSorts.add((Declared) sort.erasure());
      } else if (search.isOpenedRecord(type) && search.of(type).mayHoldNodes()) {
        records.add((Declared) type.erasure());
      } else if (search.isRigidContainer(type)) {
        context
            .findings()
            .add(
                site,
                TreeErrors.rigidContainer(
                    context.hierarchy(), constructor, parameter, (Declared) type));
      } else if (search.hidesNodes(type)) {
        context
            .findings()
            .remark(site, TreeErrors.hiddenNodes(constructor, parameter, (Declared) type));
      }
      search
          .lockedRecord(type)
          .ifPresent(
              obstacle ->
                  context
                      .findings()
                      .add(site, TreeErrors.lockedRecord(constructor, type, obstacle)));
    }
    return search.of(parameter.type());
  }

  private boolean isSort(Declared type) {
    return sorts
            .treeNodeOf(type)
            .filter(
                tree -> Lists.any(tree.arguments(), sort -> sort.erasure().equals(type.erasure())))
            .isPresent()
        && context.access().obstacle(type.declaration(), unused -> false).isEmpty();
  }

  /** Any node prints the records that hold nodes without a call for each level. */
  private void findPrintedRecords(List<DerivedClass> nodes) {
    ContentSearch search =
        new ContentSearch(context, sorts, new HashSet<>(Lists.map(nodes, DerivedClass::type)));
    for (JavaType parameter :
        new LinkedHashSet<>(
            Lists.flatMap(nodes, node -> Lists.map(node.captured(), Method.Parameter::type)))) {
      try {
        for (JavaType type : search.reachedFrom(parameter)) {
          if (search.isOpenedRecord(type) && search.of(type) == ArgumentContents.NODES) {
            records.add((Declared) type.erasure());
          }
        }
      } catch (NotReady unresolved) {
        // A record with a component that the compiler cannot see prints itself.
      }
    }
  }
}
