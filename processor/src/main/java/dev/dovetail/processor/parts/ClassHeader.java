package dev.dovetail.processor.parts;

import dev.dovetail.Compose;
import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.ClassFormErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Findings;
import dev.dovetail.processor.validate.ClassesWithTraits;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a class with traits says about its generated class, before any part is read. Other classes
 * need its supertypes that early, so this reports nothing and never looks at what the class
 * inherits.
 */
public final class ClassHeader {
  private final Context context;
  private final ClassDeclaration host;
  private final Optional<Declared> superclass;
  private final Surroundings surroundings;

  public ClassHeader(Context context) {
    this.context = context.withoutFindings();
    this.host = context.host();
    List<Declared> interfaces =
        Lists.concat(
            host.interfaces(),
            Lists.filter(listedBy(host), type -> type.is(Flag.INTERFACE) && !type.isRaw()));
    this.superclass = superclassSolution(interfaces).flatMap(TypeArguments.Solution::type);
    this.surroundings =
        Surroundings.ofClass(context, Lists.concat(superclass.stream().toList(), interfaces));
  }

  /**
   * What the generated class extends, unless that is {@code Object}, and then what it implements.
   */
  public static List<Declared> supertypes(ClassDeclaration host, JavaModel java) {
    Context context = Context.of(host, java, new Findings());
    ClassHeader header = new ClassHeader(context);
    return new GeneratedSupertypes(context).choose(header.superclass, header.listed());
  }

  Surroundings surroundings() {
    return surroundings;
  }

  /** Whether the type arguments of {@code superclass} follow; it is reported if not. */
  boolean solvesSuperclass(Findings findings) {
    Optional<TypeArguments.Solution> failed =
        superclassSolution(host.interfaces()).filter(unused -> superclass.isEmpty());
    failed.ifPresent(
        found ->
            findings.add(
                host.site(),
                ClassFormErrors.unsolvedSuperclass(host, found.generic(), found.candidates())));
    return failed.isEmpty();
  }

  private Optional<TypeArguments.Solution> superclassSolution(List<Declared> interfaces) {
    return ClassesWithTraits.usableSuperclass(context)
        .map(
            parent ->
                TypeArguments.solve(
                    context, parent, List.of(Surroundings.ofClass(context, interfaces))));
  }

  /** The traits that {@code value} lists bring, at any depth. One that is not solved is raw. */
  public List<Declared> listed() {
    Set<Declared> found = new LinkedHashSet<>();
    collect(host, List.of(surroundings), found);
    return List.copyOf(found);
  }

  private void collect(ClassDeclaration composite, List<Surroundings> around, Set<Declared> found) {
    for (Declared raw : listedBy(composite)) {
      ClassDeclaration trait = ClassDeclaration.of(raw.declaration());
      Declared type = TypeArguments.solve(context, trait, around).type().orElse(raw);
      if (!trait.equals(host)
          && found.add(type)
          && trait.isTrait()
          && trait.has(Compose.class)
          && around.size() <= Limits.DEPTH) {
        collect(trait, Lists.concat(List.of(Surroundings.of(context, type)), around), found);
      }
    }
  }

  private static List<Declared> listedBy(ClassDeclaration composite) {
    List<JavaType> types =
        composite.attributes(Compose.class).map(found -> found.types("value")).orElse(List.of());
    return Lists.map(Lists.filter(types, Declared.class::isInstance), Declared.class::cast);
  }
}
