package dev.dovetail.processor.validate;

import dev.dovetail.Compose;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.declared.UnresolvedClass;
import dev.dovetail.processor.declared.WrittenSuperclass;
import dev.dovetail.processor.explain.ClassFormErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Erasures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks how a composition stands to its generated class: above it, or below. */
public final class ClassesWithTraits {
  private ClassesWithTraits() {}

  /** Whether the composition's {@code extends} and {@code superclass} fit its form. */
  static boolean check(Context context, ClassDeclaration type) {
    List<Message> faults =
        type.extendsGenerated() ? faultsBelow(context, type) : faultsAbove(type).stream().toList();
    faults.forEach(fault -> context.findings().add(type.site(), fault));
    return faults.isEmpty();
  }

  private static Optional<Message> faultsAbove(ClassDeclaration type) {
    boolean isClass = !type.is(Flag.INTERFACE);
    Optional<WrittenSuperclass> parent = type.writtenSuperclass();
    // A generated class that is not there yet cannot be this one's superclass, so do not wait for
    // it.
    boolean extendsComposed =
        parent
            .filter(found -> found.simpleName().startsWith("Composed") && !isFound(type))
            .isPresent();
    if (type.isTrait()) {
      return extendsComposed || superclassOf(type).isPresent()
          ? Optional.of(ClassFormErrors.compositeTrait(type))
          : Optional.empty();
    } else if (isClass
        && (extendsComposed || !type.is(Flag.ABSTRACT) || superclassOf(type).isPresent())) {
      return Optional.of(
          ClassFormErrors.doesNotExtend(type, parent.filter(unused -> !extendsComposed)));
    }
    return superclassOf(type).map(unused -> ClassFormErrors.superclassOfInterface(type));
  }

  private static boolean isFound(ClassDeclaration type) {
    return !(type.supertypes().get(0).declaration() instanceof UnresolvedClass);
  }

  private static List<Message> faultsBelow(Context context, ClassDeclaration type) {
    List<Message> faults = new ArrayList<>();
    if (!type.writtenSuperclass().orElseThrow().arguments().equals(type.type().arguments())) {
      faults.add(ClassFormErrors.otherTypeArguments(type));
    }
    superclassOf(type)
        .flatMap(
            parent ->
                superclassFault(context, parent)
                    .map(fault -> ClassFormErrors.badSuperclass(type, parent, fault)))
        .ifPresent(faults::add);
    return faults;
  }

  private static Optional<JavaType> superclassOf(ClassDeclaration type) {
    return type.attributes(Compose.class)
        .flatMap(found -> found.type("superclass"))
        .filter(parent -> !parent.isObject());
  }

  /** The host's {@code superclass}, if it has one that can be extended. */
  public static Optional<JavaClass> usableSuperclass(Context context) {
    return superclassOf(context.host())
        .filter(parent -> superclassFault(context, parent).isEmpty())
        .map(parent -> ((Declared) parent).declaration());
  }

  private static Optional<ClassFormErrors.SuperclassFault> superclassFault(
      Context context, JavaType named) {
    if (!(named instanceof Declared type) || type.is(Flag.INTERFACE)) {
      return Optional.of(ClassFormErrors.SuperclassFault.NO_CLASS);
    }
    ClassDeclaration parent = ClassDeclaration.of(type.declaration());
    if (parent.is(Flag.FINAL)
        || parent.is(Flag.SEALED)
        || parent.is(Flag.ENUM)
        || type.is("java.lang.Enum")
        || type.is("java.lang.Record")) {
      return Optional.of(ClassFormErrors.SuperclassFault.CLOSED);
    } else if (dependsOnHost(context, parent)) {
      return Optional.of(ClassFormErrors.SuperclassFault.CYCLIC);
    } else if (parent.isInner()) {
      return Optional.of(ClassFormErrors.SuperclassFault.INNER);
    }
    return context.access().canSpell(type)
        ? Optional.empty()
        : Optional.of(ClassFormErrors.SuperclassFault.HIDDEN);
  }

  /** Whether the generated class would inherit from itself by extending this one (JLS 8.1.4). */
  public static boolean dependsOnHost(Context context, JavaClass type) {
    Set<JavaClass> seen = new HashSet<>();
    Deque<JavaClass> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty() && !seen.contains(context.host())) {
      ClassDeclaration next = ClassDeclaration.of(pending.remove());
      if (seen.add(next) && !next.equals(context.host())) {
        next.supertypes().forEach(parent -> pending.add(parent.declaration()));
        next.enclosing().ifPresent(pending::add);
      }
    }
    return seen.contains(context.host());
  }

  /**
   * Whether a listed sealed interface needs no part, of which none could be made: the class
   * implements it, and no other listed trait could replace one of its default methods in silence.
   */
  public static boolean inheritsListedSealed(Context context, JavaClass listed) {
    ClassDeclaration host = context.host();
    if (!listed.is(Flag.SEALED)
        || !Lists.any(host.interfaces(), own -> own.declaration().equals(listed))) {
      return false;
    }
    Set<String> defaults =
        new HashSet<>(
            Lists.map(
                Lists.filter(context.members(listed.type()), Method::isDefault), Method::name));
    return !Lists.any(
        host.attributes(Compose.class).orElseThrow().types("value"),
        other ->
            other instanceof Declared trait
                && !trait.declaration().equals(listed)
                && (ClassDeclaration.of(trait.declaration()).has(Compose.class)
                    || Lists.any(
                        context.members(trait),
                        m -> !m.needsBody() && defaults.contains(m.name()))));
  }

  /** A static method of the class that no instance method like this one may stand beside. */
  public static Optional<Method> staticInTheWay(
      Context context, Declared superclass, Method method) {
    return context.hierarchy().supertypes(superclass).stream()
        .filter(owner -> !owner.is(Flag.INTERFACE))
        .flatMap(owner -> ClassDeclaration.of(owner.declaration()).helpers(method.name()).stream())
        .filter(helper -> context.access().canOverride(helper) && Erasures.collide(method, helper))
        .findFirst();
  }

  /** Checks the methods of a class with traits: nothing below it could implement an accessor. */
  public static void checkMethods(Context context, List<Method> members) {
    for (Method method : members) {
      boolean own = method.owner().equals(context.host());
      if (AnnotatedWith.part(method)) {
        context
            .findings()
            .add(context.siteFor(method), ClassFormErrors.partMethod(context.host(), method));
      } else if (own && (AnnotatedWith.self(method) || AnnotatedWith.below(method))) {
        context.findings().add(method, ClassFormErrors.accessor(context.host(), method));
      }
    }
  }

  /**
   * The fault, if the host waits for a member type that it inherits through its generated class.
   */
  public static Optional<Message> inheritedMemberType(Context context, NotReady notReady) {
    ClassDeclaration host = context.host();
    if (!host.extendsGenerated() || !notReady.mentionedBy().equals(host.name().toString())) {
      return Optional.empty();
    }
    // javac forgets the name of a missing type that has type arguments.
    String awaited =
        notReady.awaited().equals("<any>") ? "" : notReady.awaited().split("[<.]", -1)[0];
    List<String> candidates = new ArrayList<>();
    for (Declared parent : context.hierarchy().supertypes(host.supertypes().get(0))) {
      for (String member : ClassDeclaration.of(parent.declaration()).memberTypeNames()) {
        if (awaited.isEmpty() || member.equals(awaited)) {
          candidates.add(parent.declaration().name().inPackage() + "." + member);
        }
      }
    }
    return candidates.isEmpty()
        ? Optional.empty()
        : Optional.of(ClassFormErrors.unqualifiedMemberType(host, candidates));
  }
}
