package dev.dovetail.processor.declared;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The class above a class with traits, before it is generated. It has that class's type variables.
 */
public final class GeneratedSuperclass implements ClassDeclaration {
  private final ClassDeclaration host;
  private final QualifiedName name;
  private final Supplier<List<Declared>> supertypes;
  private final Function<JavaClass, List<Method>> declare;
  private @Nullable List<Method> methods;

  /**
   * Describes the class.
   *
   * @param declare gives its methods, given their owner
   */
  public GeneratedSuperclass(
      ClassDeclaration host,
      Supplier<List<Declared>> supertypes,
      Function<JavaClass, List<Method>> declare) {
    this.host = host;
    this.name = GeneratedNames.of(host, false);
    this.supertypes = supertypes;
    this.declare = declare;
  }

  /** The class with nothing but what it inherits. */
  public static Declared inheriting(ClassDeclaration host, List<Declared> supertypes) {
    return new GeneratedSuperclass(host, () -> supertypes, owner -> List.of()).type();
  }

  @Override
  public QualifiedName name() {
    return name;
  }

  @Override
  public Set<Flag> flags() {
    return Set.of(Flag.ABSTRACT);
  }

  @Override
  public Declared type() {
    return Declared.of(this, host.type().arguments());
  }

  @Override
  public List<Declared> supertypes() {
    return supertypes.get();
  }

  @Override
  public List<Method> methods() {
    if (methods == null) {
      methods = declare.apply(this);
    }
    return methods;
  }

  @Override
  public List<JavaClass> permitted() {
    return List.of();
  }

  @Override
  public List<String> componentNames() {
    return List.of();
  }

  @Override
  public Optional<WrittenSuperclass> writtenSuperclass() {
    return Optional.empty();
  }

  @Override
  public List<Declared> interfaces() {
    return Lists.filter(supertypes(), type -> type.is(Flag.INTERFACE));
  }

  @Override
  public List<Method> misplacedMethods() {
    return List.of();
  }

  @Override
  public List<Method> helpers(String methodName) {
    return List.of();
  }

  @Override
  public List<Method> constructors() {
    return List.of();
  }

  @Override
  public Optional<ClassDeclaration> enclosing() {
    return Optional.empty();
  }

  @Override
  public boolean isInner() {
    return false;
  }

  @Override
  public boolean isAnnotationType() {
    return false;
  }

  @Override
  public Optional<Attributes> attributes(
      Class<? extends java.lang.annotation.Annotation> annotation) {
    return Optional.empty();
  }

  @Override
  public Optional<Attributes> attributes(
      Method method, Class<? extends java.lang.annotation.Annotation> annotation) {
    return Optional.empty();
  }

  @Override
  public Annotations annotations() {
    return Annotations.NONE;
  }

  @Override
  public Map<String, ElementValue> defaults() {
    return Map.of();
  }

  @Override
  public List<AnnotatedMember> annotatedFieldsAndHelpers() {
    return List.of();
  }

  @Override
  public List<String> memberTypeNames() {
    return List.of();
  }

  @Override
  public Optional<Long> serialVersion() {
    return Optional.empty();
  }

  @Override
  public Access access() {
    return host.access();
  }

  @Override
  public Site site() {
    return host.site();
  }

  @Override
  public Site site(Method method) {
    return host.site();
  }
}
