package dev.dovetail.processor;

import dev.dovetail.calculus.Lists;
import dev.dovetail.processor.read.GeneratedMark;
import dev.dovetail.processor.read.MirrorAttributes;
import dev.dovetail.processor.read.Progress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The classes that are being compiled, and how far the work on them has got. */
final class Sources implements Progress {
  private final Elements elements;
  private final Toolchain toolchain;
  private final Set<ClassKey> all = new HashSet<>();
  private final Set<ClassKey> awaitingLombok = new HashSet<>();
  private final Set<ClassKey> unfinishedHosts = new HashSet<>();
  private final Set<ClassKey> upToDate = new HashSet<>();
  private boolean awaitsValues = true;
  private boolean awaitsTypes = true;

  Sources(Elements elements, Toolchain toolchain) {
    this.elements = elements;
    this.toolchain = toolchain;
  }

  /** Starts a round with its new classes. Gives the waiting hosts, then the new ones. */
  List<ClassKey> startRound(Set<? extends Element> roots, Collection<ClassKey> waiting) {
    awaitingLombok.clear();
    List<ClassKey> hosts = new ArrayList<>(waiting);
    ElementFilter.typesIn(roots).forEach(type -> add(type, hosts));
    unfinishedHosts.clear();
    unfinishedHosts.addAll(hosts);
    return hosts;
  }

  private void add(TypeElement type, List<ClassKey> hosts) {
    ClassKey key = keyOf(type);
    if (!all.add(key) || GeneratedMark.of(type).isPresent()) {
      return;
    }
    List<Element> declarations = new ArrayList<>(List.of(type));
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        declarations.addAll(method.getParameters());
      }
      if (!(member instanceof TypeElement)) {
        declarations.add(member);
      }
    }
    List<AnnotationMirror> marks = Lists.flatMap(declarations, Element::getAnnotationMirrors);
    if (Lists.any(marks, MirrorAttributes::isOurs)) {
      hosts.add(key);
    }
    // In Eclipse's compiler Lombok is part of the parser, and done by now.
    if (toolchain == Toolchain.JAVAC
        && Lists.any(marks, mark -> MirrorAttributes.nameOf(mark).startsWith("lombok."))) {
      awaitingLombok.add(key);
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(nested -> add(nested, hosts));
  }

  ClassKey keyOf(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    return new ClassKey(
        module == null ? "" : module.getQualifiedName().toString(),
        type.getQualifiedName().toString());
  }

  /** Lombok adds members in place, and they show for certain only from the next round on. */
  @Override
  public boolean isUnfinished(TypeElement type) {
    return awaitsLombok() && awaitingLombok.contains(keyOf(type));
  }

  boolean awaitsLombok() {
    return !awaitingLombok.isEmpty();
  }

  @Override
  public boolean awaitsValues() {
    return awaitsValues;
  }

  @Override
  public boolean awaitsTypes() {
    return awaitsTypes;
  }

  /** Runs the work without the methods, supertypes and listed classes that are unresolved. */
  void withoutAwaitingTypes(Runnable work) {
    awaitsTypes = false;
    withoutAwaitingValues(work);
    awaitsTypes = true;
  }

  /** Runs the work without the values of annotations that are still unresolved. */
  void withoutAwaitingValues(Runnable work) {
    awaitsValues = false;
    work.run();
    awaitsValues = true;
  }

  @Override
  public boolean isStale(TypeElement type) {
    if (type.getEnclosingElement() instanceof TypeElement outer) {
      return isStale(outer);
    }
    return GeneratedMark.of(type)
        .filter(mark -> unfinishedHosts.contains(keyOf(type).beside(mark.host())))
        .filter(mark -> !upToDate.contains(keyOf(type)))
        .isPresent();
  }

  /** Notes that an earlier build's class is just what this one generates. */
  void confirm(ClassKey generated) {
    upToDate.add(generated);
  }

  int confirmed() {
    return upToDate.size();
  }

  @Override
  public boolean contains(TypeElement type) {
    return contains(keyOf(type));
  }

  boolean contains(ClassKey key) {
    return all.contains(key);
  }

  /** The class of that name that is being compiled, from the nearest module that has one. */
  Optional<ClassKey> nearest(ClassKey key) {
    return contains(key)
        ? Optional.of(key)
        : all.stream()
            .filter(other -> other.name().equals(key.name()))
            .min(Comparator.comparing(ClassKey::module));
  }

  /** The class as the current round has it, from source or compiled. */
  Optional<TypeElement> find(ClassKey key) {
    ModuleElement module = key.module().isEmpty() ? null : elements.getModuleElement(key.module());
    return Optional.ofNullable(
            module == null
                ? elements.getTypeElement(key.name())
                : elements.getTypeElement(module, key.name()))
        .filter(type -> type.asType().getKind() == TypeKind.DECLARED);
  }
}
