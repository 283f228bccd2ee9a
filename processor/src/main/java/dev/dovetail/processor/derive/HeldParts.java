package dev.dovetail.processor.derive;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Usage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides how the generated class holds each part. */
final class HeldParts {
  private final Context context;
  private final Hierarchy hierarchy;
  private final ImplementedTraits implemented;
  private final DerivedClasses classes;

  /** The parts, and what all the methods that are written come to. */
  record Held(List<HeldPart> parts, Usage usage) {}

  HeldParts(Context context, ImplementedTraits implemented, DerivedClasses classes) {
    this.context = context;
    this.hierarchy = context.hierarchy();
    this.implemented = implemented;
    this.classes = classes;
  }

  /**
   * Holds the parts.
   *
   * @param methods those that are written whatever the parts are
   * @param needs what each trait wants of the merge
   */
  Held hold(List<PartTree> trees, List<Definition> methods, Map<Part, List<Definition>> needs) {
    Map<Part, List<Definition>> objects = new LinkedHashMap<>();
    List<PartTree> wanted = Lists.filter(trees, tree -> !implemented.includes(tree.part()));
    Usage usage;
    // An interface's object, once something calls it, may in turn call another's.
    do {
      for (PartTree tree : wanted) {
        List<Definition> own = requireNonNull(needs.get(tree.part()));
        objects.put(
            tree.part(),
            implemented.includes(tree.part())
                ? Lists.concat(own, implemented.redirections(tree, own))
                : own);
      }
      usage = Usage.of(classes, Lists.concat(methods, Lists.flatMap(objects.values(), own -> own)));
      Set<Part> read = usage.partsRead();
      wanted =
          Lists.filter(
              trees, tree -> read.contains(tree.part()) && !objects.containsKey(tree.part()));
    } while (!wanted.isEmpty());
    List<HeldPart> parts = new ArrayList<>();
    for (PartTree tree : trees) {
      List<Definition> definitions = objects.get(tree.part());
      parts.add(
          definitions == null
              ? new HeldPart.OnWhole(tree, requireNonNull(needs.get(tree.part())))
              : object(tree, definitions, ownCalls(tree, definitions, usage)));
    }
    return new Held(List.copyOf(parts), usage);
  }

  private HeldPart object(PartTree tree, List<Definition> definitions, List<Method> ownCalls) {
    Method constructor = tree.constructor();
    if (constructor == null) {
      return new HeldPart.HandedIn(tree);
    } else if (definitions.isEmpty() && servesEveryInstance(tree, constructor)) {
      return new HeldPart.Shared(made(tree, constructor, definitions, ownCalls));
    } else if (lacksOnlySerializable(tree.declaration(), constructor)) {
      return new HeldPart.Subclassed(tree, definitions, ownCalls, true);
    }
    return made(tree, constructor, definitions, ownCalls);
  }

  private HeldPart made(
      PartTree tree, Method constructor, List<Definition> definitions, List<Method> ownCalls) {
    ClassDeclaration trait = tree.declaration();
    return definitions.isEmpty()
            && ownCalls.isEmpty()
            && !trait.is(Flag.ABSTRACT)
            && !trait.is(Flag.INTERFACE)
            && context.access().canCall(constructor)
        ? new HeldPart.Plain(tree)
        : new HeldPart.Subclassed(tree, definitions, ownCalls, false);
  }

  private List<Method> ownCalls(PartTree tree, List<Definition> definitions, Usage usage) {
    Set<Method.Origin> called = usage.called().getOrDefault(tree.part(), Set.of());
    Set<Method.Origin> defined = new HashSet<>(Lists.map(definitions, d -> d.goal().origin()));
    return Lists.filter(
        context.members(tree.part().type()),
        m ->
            called.contains(m.origin())
                && !m.is(Flag.ABSTRACT)
                && (defined.contains(m.origin()) || !context.access().canCall(m)));
  }

  private boolean servesEveryInstance(PartTree tree, Method constructor) {
    return tree.nature() == PartTree.Nature.OPERATION
        && constructor.arity() == 0
        && constructor.thrown().isEmpty()
        && !hierarchy.hasState(tree.declaration())
        && FreeVariables.of(List.of(tree.part().type())).isEmpty();
  }

  private boolean lacksOnlySerializable(ClassDeclaration trait, Method constructor) {
    Declared serializable = hierarchy.named("java.io.Serializable");
    return hierarchy.isSubtype(context.host().type(), serializable)
        && !hierarchy.isSubtype(trait.type(), serializable)
        && !hierarchy.hasState(trait)
        && constructor.arity() == 0
        && !trait.is(Flag.FINAL)
        && !trait.is(Flag.SEALED);
  }
}
