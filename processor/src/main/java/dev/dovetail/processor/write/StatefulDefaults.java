package dev.dovetail.processor.write;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.Slot;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Definition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The default methods of interfaces with stored state, which the whole repeats as calls of {@code
 * super}. The JIT compiler then compiles one for each class, and reaches the fields directly. One
 * copy for all classes would make an interface call for each use of a value.
 */
final class StatefulDefaults {
  private StatefulDefaults() {}

  static List<Implementation> of(ClassPlan plan, JavaModel java) {
    if (plan.settlement().stored().isEmpty() || plan.isMixin()) {
      return List.of();
    }
    ClassDeclaration host = plan.root().declaration();
    Map<Method.Origin, Definition> defined = new HashMap<>();
    plan.methods().forEach(definition -> defined.put(definition.goal().origin(), definition));
    List<Implementation> repeated = new ArrayList<>();
    for (Method method : java.members().of(plan.extended())) {
      Definition definition = defined.get(method.origin());
      // A class's method would win over the defaults of other interfaces that its subclasses add.
      boolean isFree =
          definition != null
              ? definition.changesNothing()
              : plan.classForm().isEmpty() || (host.is(Flag.FINAL) && inherits(host, method, java));
      if (isFree && isStatefulDefault(method) && canRepeat(method, host)) {
        repeated.add(new Implementation(method, Body.Kept.INHERITED));
      }
    }
    return repeated;
  }

  private static boolean inherits(ClassDeclaration host, Method method, JavaModel java) {
    return Lists.any(
        java.members().named(host.type(), method.name()),
        member -> member.origin().equals(method.origin()));
  }

  private static boolean isStatefulDefault(Method method) {
    return method.isDefault()
        && !method.is(Flag.CONTRADICTORY)
        && Lists.any(
            StoredValue.lineOf(method.owner()),
            type -> Lists.any(type.methods(), StoredValue::marks));
  }

  /** An override would hide the declaration's annotations from reflection. */
  private static boolean canRepeat(Method method, ClassDeclaration host) {
    return !Slot.anyUse(method, AnnotationKinds::isForReflection)
        && method.types().stream().allMatch(host.access()::canSpell);
  }
}
