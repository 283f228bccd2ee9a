package dev.dovetail.processor.carry;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.processor.declared.AnnotatedMember;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.AnnotationWarnings;
import dev.dovetail.processor.model.Carried;
import dev.dovetail.processor.model.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What JPA needs beyond the carried annotations, as it maps either fields or getters. */
final class Persistence {
  private Persistence() {}

  /**
   * A generated class's fields are its parts, and its getters are the traits' state. So it tells
   * JPA to map the getters, whatever the entity does with its own members.
   */
  static Annotations withAccessType(Context context, Annotations onClass) {
    for (Use use : onClass.filter(each -> is(each, "MappedSuperclass")).uses()) {
      Optional<ClassDeclaration> access =
          context.access().lookUp(use.type().packageName() + ".Access");
      Optional<ClassDeclaration> type =
          context.access().lookUp(use.type().packageName() + ".AccessType");
      if (access.isPresent() && type.isPresent()) {
        ElementValue getters = new ElementValue.EnumConstant(type.get(), "PROPERTY", Set.of());
        return AnnotationKinds.join(
            onClass, new Annotations(List.of(new Use(access.get(), Map.of("value", getters)))));
      }
    }
    return onClass;
  }

  /** Warns of mappings that JPA would pass over in silence. */
  static void check(Context context, Carried carried) {
    ClassDeclaration host = context.host();
    if (!has(host.annotations(), "Entity")) {
      return;
    }
    Annotations onMethods =
        new Annotations(
            Lists.flatMap(carried.methods().values(), method -> method.annotations().uses()));
    if (!has(carried.onClass(), "MappedSuperclass")) {
      if (Lists.any(onMethods.uses(), Persistence::maps)) {
        context.findings().warn(host.site(), AnnotationWarnings.notMapped(host));
      }
    } else if ((has(onMethods, "Id") || has(onMethods, "EmbeddedId"))
        && !has(host.annotations(), "Access")) {
      for (AnnotatedMember member : host.annotatedFieldsAndHelpers()) {
        List<Use> ignored = member.annotations().filter(Persistence::maps).uses();
        if (member.isField() && !ignored.isEmpty() && !has(member.annotations(), "Access")) {
          context
              .findings()
              .warn(host.site(), AnnotationWarnings.fieldNotMapped(ignored, host, member));
        }
      }
    }
  }

  private static boolean maps(Use use) {
    return is(use, use.type().simple()) && !is(use, "Transient");
  }

  private static boolean has(Annotations annotations, String name) {
    return Lists.any(annotations.uses(), use -> is(use, name));
  }

  private static boolean is(Use use, String name) {
    return AnnotationKinds.isOf(use, "persistence." + name);
  }
}
