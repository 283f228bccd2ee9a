package dev.dovetail.processor.verify;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds classes of the unnamed package that an inherited member type hides. They have no other
 * name.
 */
public final class HiddenNames {
  private HiddenNames() {}

  static void check(Context context, ClassPlan plan) {
    List<Message> faults =
        new ArrayList<>(
            in(
                context.hierarchy(),
                plan.extended(),
                Lists.filter(plan.writtenTypes(), type -> !plan.supertypes().contains(type))));
    for (HeldPart part : Lists.filter(plan.parts(), p -> p.subclass().isPresent())) {
      List<Method> methods =
          Lists.concat(
              Lists.map(part.definitions(), Definition::goal),
              Lists.concat(part.ownCalls(), List.of(requireNonNull(part.tree().constructor()))));
      faults.addAll(
          in(context.hierarchy(), part.part().type(), Lists.flatMap(methods, Method::types)));
    }
    for (DerivedClass derived : Lists.map(plan.usage().classIds(), plan.derivedClasses()::get)) {
      List<JavaType> fields =
          Lists.concat(derived.held(), Lists.map(derived.captured(), Method.Parameter::type));
      faults.addAll(
          in(
              context.hierarchy(),
              derived.type(),
              Lists.concat(
                  fields, Lists.flatMap(derived.methods(), method -> method.goal().types()))));
    }
    faults.forEach(fault -> context.findings().add(context.host().site(), fault));
  }

  /** The faults of a class that extends the type, and names the others. */
  public static List<Message> in(Hierarchy hierarchy, JavaType extended, List<JavaType> named) {
    List<Message> faults = new ArrayList<>();
    for (Declared owner : hierarchy.supertypes(extended)) {
      List<String> members = ClassDeclaration.of(owner.declaration()).memberTypeNames();
      for (JavaClass type : members.isEmpty() ? Set.<JavaClass>of() : ClassPlan.classesIn(named)) {
        if (type.name().packageName().isEmpty()
            && members.contains(type.name().simpleNames().get(0))) {
          faults.add(
              AccessErrors.hiddenByMemberType(
                  type.name().simpleNames().get(0), owner.declaration()));
        }
      }
    }
    return faults;
  }
}
