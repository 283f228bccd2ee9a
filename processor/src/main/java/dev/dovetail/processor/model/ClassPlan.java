package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.GeneratedNames;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * All that a generated class holds. A plan with faults is never written, only drawn.
 *
 * @param extended the composition, or what a mixin offers
 * @param supertypes what the generated class extends and implements
 * @param superConstructors those that it calls, one for each of its own; none for a mixin
 * @param whole the part that {@code @Self} gives: the composition itself, or a mixin's self
 * @param firstValues the bodies of stored getters, by the part of their field
 * @param usage what the definitions come to
 * @param merged what the goal is derived from
 */
public record ClassPlan(
    Settlement settlement,
    List<TypeVariable> variables,
    Declared extended,
    List<Declared> supertypes,
    List<Method> superConstructors,
    Part whole,
    List<HeldPart> parts,
    List<Definition> methods,
    Map<Part, Definition> firstValues,
    DerivedClasses derivedClasses,
    Usage usage,
    Nodes nodes,
    Merged merged,
    Optional<ClassForm> classForm) {
  public PartTree root() {
    return settlement.root();
  }

  /** Whether this is the plan of a {@code FooMixin}, not of a {@code ComposedFoo}. */
  public boolean isMixin() {
    return !whole.equals(root().part());
  }

  public QualifiedName className() {
    return GeneratedNames.of(root().declaration(), isMixin());
  }

  /** The constructors that generated ones call, the composition's own first. */
  public List<Method> constructors() {
    return Lists.concat(superConstructors, partConstructors());
  }

  public List<Method> partConstructors() {
    return parts.stream().map(part -> part.tree().constructor()).filter(Objects::nonNull).toList();
  }

  /** The parts that have an object of their own. */
  public List<HeldPart> objects() {
    return Lists.filter(parts, part -> !(part instanceof HeldPart.OnWhole));
  }

  public List<Definition> definitions() {
    return Lists.concat(methods, Lists.flatMap(parts, HeldPart::definitions));
  }

  /** Every type that the source must spell out. */
  public List<JavaType> writtenTypes() {
    Set<JavaType> types = new LinkedHashSet<>(supertypes);
    classForm.ifPresent(
        form -> {
          types.add(whole.type());
          form.abstractMethods().forEach(method -> types.addAll(method.types()));
        });
    variables.forEach(variable -> types.addAll(variable.bounds()));
    constructors().forEach(constructor -> types.addAll(constructor.types()));
    for (HeldPart part : parts) {
      types.add(part.part().type());
      part.ownCalls().forEach(method -> types.addAll(method.types()));
    }
    settlement.stored().forEach(field -> types.add(field.value().type()));
    types.addAll(usage.types());
    types.addAll(nodes.types());
    return List.copyOf(types);
  }

  /** Whether generated code holds a part or an argument that nothing reads. */
  public boolean hasUnreadFields() {
    Set<Part> read = usage.partsRead();
    return Lists.any(
            settlement.stored(),
            field ->
                !usage
                    .called()
                    .getOrDefault(field.part(), Set.of())
                    .contains(field.value().getter().origin()))
        || (isMixin() && !read.contains(whole))
        || Lists.any(objects(), part -> !read.contains(part.part()));
  }

  /** The classes that the types name, their arguments too. */
  public static Set<JavaClass> classesIn(List<JavaType> types) {
    Set<JavaClass> classes = new LinkedHashSet<>();
    Deque<JavaType> pending = new ArrayDeque<>(types);
    while (!pending.isEmpty()) {
      JavaType next = pending.remove();
      if (next instanceof Declared declared) {
        classes.add(declared.declaration());
      }
      pending.addAll(next.children());
    }
    return classes;
  }
}
