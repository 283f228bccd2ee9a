package dev.dovetail.processor.parts;

import dev.dovetail.Operation;
import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.Attributes;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.declared.UnresolvedClass;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Erasures;
import dev.dovetail.processor.model.MethodHeads;
import dev.dovetail.processor.model.Stub;
import dev.dovetail.processor.validate.ClassesWithTraits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;

/**
 * Outlines a generated superclass from declarations alone, so that code which uses it still
 * compiles.
 */
public final class Stubs {
  private final Context context;
  private final ClassDeclaration host;
  private final List<Method> methods = new ArrayList<>();

  private Stubs(Context context) {
    this.context = context.withoutFindings();
    this.host = context.host();
  }

  public static Stub of(Context context) {
    try {
      return new Stubs(context).outline();
    } catch (NotReady | Limits.Exceeded unreadable) {
      return new Stub(List.of(), List.of());
    }
  }

  private Stub outline() {
    List<Declared> supertypes = ClassHeader.supertypes(host, context.calculus().java());
    Declared generated = GeneratedSuperclass.inheriting(host, supertypes);
    List<Method> inherited = context.calculus().java().overridable(generated);
    methods.addAll(
        Lists.filter(
            inherited,
            m -> (m.needsBody() || m.is(Flag.CONTRADICTORY)) && context.access().canOverride(m)));
    List<Declared> traits = new ClassHeader(context).listed();
    List<Method> offered =
        new ArrayList<>(
            Lists.filter(Lists.flatMap(host.interfaces(), context::members), Method::needsBody));
    traits.forEach(trait -> offered.addAll(offeredBy(trait)));
    for (Method method : offered) {
      if (!Erasures.collidesWithAny(method, inherited)
          && ClassesWithTraits.staticInTheWay(context, generated, method).isEmpty()) {
        Method own =
            host.methods().stream()
                .filter(m -> Erasures.collidesWithAny(m, List.of(method)) && canWrite(m))
                .findFirst()
                .orElse(method);
        add(MethodHeads.declaredBy(generated.declaration(), method.name(), own));
      }
    }
    for (Declared trait : traits) {
      add(
          Method.declared(
              generated.declaration(),
              "super" + trait.erasure(),
              Set.of(Flag.PROTECTED, Flag.FINAL),
              List.of(),
              List.of(),
              trait,
              List.of(),
              Annotations.NONE));
    }
    return new Stub(supertypes, List.copyOf(methods));
  }

  private List<Method> offeredBy(Declared trait) {
    List<Method> offered = new ArrayList<>();
    for (Method method : context.members(trait)) {
      if (AnnotatedWith.part(method)) {
        offered.addAll(offeredByPart(method));
      } else if (!ClassDeclaration.of(trait.declaration()).has(Operation.class)
          && isOffered(method)) {
        offered.add(method);
      }
    }
    return offered;
  }

  private boolean isOffered(Method method) {
    return context.access().canOverride(method)
        && !AnnotatedWith.self(method)
        && !AnnotatedWith.below(method);
  }

  private List<Method> offeredByPart(Method accessor) {
    Attributes part = PartReader.attributesOf(accessor);
    Adjustments renames =
        new Adjustments(
            List.of(),
            List.of(),
            Lists.filter(
                PartReader.renamings(part),
                r -> SourceVersion.isName(r.to()) && r.givesIdentifier()));
    return Lists.map(
        Lists.filter(
            context.members(part.type("value").orElse(accessor.result())),
            m -> !AnnotatedWith.part(m) && isOffered(m)),
        m -> MethodHeads.declaredBy(m.owner(), renames.newName(m.name(), m), m));
  }

  private void add(Method method) {
    if (canWrite(method) && !Erasures.collidesWithAny(method, methods)) {
      methods.add(method);
    }
  }

  private boolean canWrite(Method method) {
    return !Lists.any(ClassPlan.classesIn(method.types()), UnresolvedClass.class::isInstance)
        && method.types().stream()
            .allMatch(type -> Captures.isNameable(type) && context.access().canSpell(type));
  }
}
