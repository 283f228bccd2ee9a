package dev.dovetail.processor.read;

import dev.dovetail.Intersection;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.declared.Access;
import dev.dovetail.processor.declared.AnnotatedMember;
import dev.dovetail.processor.declared.Attributes;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.declared.UnresolvedClass;
import dev.dovetail.processor.declared.WrittenSuperclass;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** A class as the compiler shows it, from source or from a class file. Read on demand. */
public final class MirrorClass implements ClassDeclaration {
  private final Mirrors mirrors;
  private final TypeElement element;
  private final QualifiedName name;
  private final MirrorMethods methods;
  private @Nullable Set<Flag> flags;
  private @Nullable Declared type;
  private @Nullable List<Declared> supertypes;

  private @Nullable Annotations annotations;

  MirrorClass(Mirrors mirrors, TypeElement element) {
    this.mirrors = mirrors;
    this.element = element;
    this.name = Mirrors.nameOf(element);
    this.methods = new MirrorMethods(this, mirrors, element);
  }

  TypeElement element() {
    return element;
  }

  Mirrors mirrors() {
    return mirrors;
  }

  @Override
  public QualifiedName name() {
    return name;
  }

  @Override
  public Set<Flag> flags() {
    if (flags == null) {
      Set<Flag> found = flagsOf(element);
      ElementKind kind = element.getKind();
      addIf(found, Flag.INTERFACE, kind.isInterface());
      addIf(found, Flag.ENUM, kind == ElementKind.ENUM);
      addIf(found, Flag.RECORD, kind == ElementKind.RECORD);
      addIf(found, Flag.FINAL, kind == ElementKind.RECORD);
      addIf(found, Flag.INTERSECTION, kind == ElementKind.RECORD && has(Intersection.class));
      addIf(
          found,
          Flag.STATEFUL,
          !componentNames().isEmpty() || fields().anyMatch(f -> !isStatic(f)));
      flags = found;
    }
    return flags;
  }

  Set<Flag> flagsOf(Element declaration) {
    Set<Flag> found = EnumSet.noneOf(Flag.class);
    for (Modifier modifier : declaration.getModifiers()) {
      switch (modifier) {
        case PUBLIC, PROTECTED, PRIVATE, ABSTRACT, FINAL, SEALED ->
            found.add(Flag.valueOf(modifier.name()));
        default -> {}
      }
    }
    if (mirrors.elements().isDeprecated(declaration)) {
      found.add(Flag.DEPRECATED);
      addIf(
          found,
          Flag.FOR_REMOVAL,
          MirrorAttributes.of(this, declaration, Deprecated.class)
              .filter(a -> a.isSet("forRemoval"))
              .isPresent());
    }
    return found;
  }

  private static void addIf(Set<Flag> flags, Flag flag, boolean condition) {
    if (condition) {
      flags.add(flag);
    }
  }

  @Override
  public Declared type() {
    if (type == null) {
      Declared outer = isInner() ? enclosing().orElseThrow().type() : null;
      type =
          new Declared(
              this,
              Substitution.uses(variables(element.getTypeParameters())),
              outer == null || outer.children().isEmpty() ? null : outer,
              Annotations.NONE);
    }
    return type;
  }

  List<TypeVariable> variables(List<? extends TypeParameterElement> parameters) {
    return Lists.map(parameters, parameter -> mirrors.variable(parameter, element));
  }

  @Override
  public List<Declared> supertypes() {
    if (supertypes == null) {
      supertypes = Lists.concat(admitted(superclass().stream().toList()), interfaces());
    }
    return supertypes;
  }

  private Optional<Declared> superclass() {
    Optional<Declared> parent = classTypes(List.of(element.getSuperclass())).stream().findFirst();
    boolean unknown =
        parent
            .filter(
                found -> found.declaration() instanceof UnresolvedClass || mirrors.areFor(element))
            .isPresent();
    return unknown && extendsGenerated() ? Optional.of(PendingSuperclass.of(this)) : parent;
  }

  @Override
  public List<Declared> interfaces() {
    return admitted(classTypes(element.getInterfaces()));
  }

  private List<Declared> admitted(List<Declared> parents) {
    return Lists.filter(parents, parent -> mirrors.admits(List.of(parent)));
  }

  private List<Declared> classTypes(List<? extends TypeMirror> parents) {
    return Lists.filter(
        Lists.map(
            Lists.filter(parents, parent -> parent instanceof DeclaredType),
            parent -> (Declared) mirrors.type(parent, element)),
        parent -> !parent.isObject());
  }

  @Override
  public Optional<WrittenSuperclass> writtenSuperclass() {
    return element.getSuperclass() instanceof DeclaredType parent
            && parent.asElement() instanceof TypeElement named
            && !named.getQualifiedName().contentEquals("java.lang.Object")
        ? Optional.of(
            new WrittenSuperclass(
                named.getQualifiedName().toString(),
                mirrors.types(parent.getTypeArguments(), element)))
        : Optional.empty();
  }

  @Override
  public List<Method> methods() {
    return methods.instanceMethods();
  }

  @Override
  public List<Method> misplacedMethods() {
    return methods.misplaced();
  }

  @Override
  public List<Method> helpers(String methodName) {
    return methods.helpers(methodName);
  }

  @Override
  public List<Method> constructors() {
    return methods.constructors();
  }

  @Override
  public List<JavaClass> permitted() {
    return Lists.map(
        mirrors.types(element.getPermittedSubclasses(), element),
        subclass -> ((Declared) subclass).declaration());
  }

  @Override
  public List<String> componentNames() {
    return element.getKind() != ElementKind.RECORD
        ? List.of()
        : Lists.map(element.getRecordComponents(), c -> c.getSimpleName().toString());
  }

  @Override
  public Optional<ClassDeclaration> enclosing() {
    return element.getEnclosingElement() instanceof TypeElement outer
        ? Optional.of(mirrors.of(outer))
        : Optional.empty();
  }

  @Override
  public boolean isInner() {
    return element.getKind() == ElementKind.CLASS
        && element.getEnclosingElement() instanceof TypeElement outer
        && !outer.getKind().isInterface()
        && !isStatic(element);
  }

  @Override
  public boolean isAnnotationType() {
    return element.getKind() == ElementKind.ANNOTATION_TYPE;
  }

  @Override
  public Optional<Attributes> attributes(
      Class<? extends java.lang.annotation.Annotation> annotation) {
    return MirrorAttributes.of(this, element, annotation);
  }

  @Override
  public Optional<Attributes> attributes(
      Method method, Class<? extends java.lang.annotation.Annotation> annotation) {
    return MirrorAttributes.of(this, methods.elementOf(method), annotation);
  }

  @Override
  public Annotations annotations() {
    if (annotations == null) {
      annotations = annotationsOf(element);
    }
    return annotations;
  }

  @Override
  public Map<String, ElementValue> defaults() {
    return new AnnotationReader(mirrors, element).defaults();
  }

  @Override
  public List<AnnotatedMember> annotatedFieldsAndHelpers() {
    List<AnnotatedMember> found = new ArrayList<>();
    for (Element member : element.getEnclosedElements()) {
      boolean isField = member.getKind() == ElementKind.FIELD;
      if ((isField || (member.getKind() == ElementKind.METHOD && MirrorMethods.isHelper(member)))
          && !member.getAnnotationMirrors().isEmpty()) {
        found.add(
            new AnnotatedMember(
                member.getSimpleName().toString(),
                isField,
                isStatic(member),
                annotationsOf(member)));
      }
    }
    return found;
  }

  Annotations annotationsOf(Element declaration) {
    return new AnnotationReader(mirrors, element).read(declaration.getAnnotationMirrors());
  }

  @Override
  public List<String> memberTypeNames() {
    return ElementFilter.typesIn(element.getEnclosedElements()).stream()
        .filter(member -> !member.getModifiers().contains(Modifier.PRIVATE))
        .map(member -> member.getSimpleName().toString())
        .toList();
  }

  @Override
  public Optional<Long> serialVersion() {
    return fields()
        .filter(field -> field.getSimpleName().contentEquals("serialVersionUID"))
        .flatMap(
            field -> field.getConstantValue() instanceof Long id ? Stream.of(id) : Stream.empty())
        .findFirst();
  }

  private Stream<VariableElement> fields() {
    return ElementFilter.fieldsIn(element.getEnclosedElements()).stream();
  }

  private static boolean isStatic(Element member) {
    return member.getModifiers().contains(Modifier.STATIC);
  }

  @Override
  public Access access() {
    return new MirrorAccess(this);
  }

  @Override
  public Site site() {
    return new Site(name.toString(), List.of());
  }

  @Override
  public Site site(Method method) {
    return Sites.of(methods.elementOf(method));
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
