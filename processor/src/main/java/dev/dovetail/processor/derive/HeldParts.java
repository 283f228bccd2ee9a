package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Usage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides how the generated class holds each part. */
final class HeldParts {
  private final Context context;
  private final Hierarchy hierarchy;
  private final Usage usage;

  HeldParts(Context context, Usage usage) {
    this.context = context;
    this.hierarchy = context.hierarchy();
    this.usage = usage;
  }

  HeldPart of(PartTree tree, List<Definition> definitions) {
    Method constructor = tree.constructor();
    if (constructor == null) {
      return new HeldPart.HandedIn(tree);
    } else if (definitions.isEmpty() && servesEveryInstance(tree, constructor)) {
      return new HeldPart.Shared(made(tree, constructor, definitions));
    } else if (lacksOnlySerializable(tree.declaration(), constructor)) {
      return new HeldPart.Subclassed(tree, definitions, ownCalls(tree, definitions), true);
    }
    return made(tree, constructor, definitions);
  }

  private HeldPart made(PartTree tree, Method constructor, List<Definition> definitions) {
    ClassDeclaration trait = tree.declaration();
    List<Method> ownCalls = ownCalls(tree, definitions);
    return definitions.isEmpty()
            && ownCalls.isEmpty()
            && !trait.is(Flag.ABSTRACT)
            && !trait.is(Flag.INTERFACE)
            && context.access().canCall(constructor)
        ? new HeldPart.Plain(tree)
        : new HeldPart.Subclassed(tree, definitions, ownCalls, false);
  }

  private List<Method> ownCalls(PartTree tree, List<Definition> definitions) {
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
