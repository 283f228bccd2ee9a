package dev.dovetail.processor.read;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.declared.UnresolvedClass;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads the types of one round. Mirrors do not outlive their round, so neither does this. */
public final class Mirrors implements JavaClass.Finder {
  private final ProcessingEnvironment environment;
  private final Progress progress;
  private final PendingSuperclass.Supertypes generatedSupertypes;
  private final @Nullable TypeElement host;
  private final Map<TypeElement, Set<TypeElement>> mentions = new HashMap<>();
  private final Map<TypeElement, MirrorClass> classes = new HashMap<>();
  private final Map<String, JavaClass> byName = new HashMap<>();
  private final Map<List<Object>, Optional<TypeElement>> lookups = new HashMap<>();
  private final Map<List<Object>, TypeVariable> variables = new HashMap<>();
  private final Map<String, UnresolvedClass> unresolved = new LinkedHashMap<>();

  public Mirrors(
      ProcessingEnvironment environment,
      Progress progress,
      PendingSuperclass.Supertypes generatedSupertypes) {
    this(environment, progress, generatedSupertypes, null);
  }

  private Mirrors(
      ProcessingEnvironment environment,
      Progress progress,
      PendingSuperclass.Supertypes generatedSupertypes,
      @Nullable TypeElement host) {
    this.generatedSupertypes = generatedSupertypes;
    this.host = host;
    this.environment = environment;
    this.progress = progress;
  }

  ProcessingEnvironment environment() {
    return environment;
  }

  /** A class with traits sees itself without its generated methods, as no other class may. */
  public Mirrors forHost(TypeElement element) {
    return of(element).extendsGenerated()
        ? new Mirrors(environment, progress, generatedSupertypes, element)
        : this;
  }

  boolean areFor(TypeElement element) {
    return element.equals(host);
  }

  PendingSuperclass.Supertypes generatedSupertypes() {
    return generatedSupertypes;
  }

  Elements elements() {
    return environment.getElementUtils();
  }

  Progress progress() {
    return progress;
  }

  /** The classes that the declarations read so far name, but that the host's own does not. */
  public List<QualifiedName> readBeyond(TypeElement host) {
    Set<TypeElement> own = mentions.getOrDefault(host, Set.of());
    return mentions.values().stream()
        .flatMap(Set::stream)
        .filter(type -> !own.contains(type) && !type.equals(host))
        .map(Mirrors::nameOf)
        .toList();
  }

  @Override
  public JavaClass find(String canonicalName) {
    return byName.computeIfAbsent(
        canonicalName,
        name -> of(seenFrom(elements().getModuleElement("java.base"), name).orElseThrow()));
  }

  /** The class of that name, if the module sees one. Without a module, all are searched. */
  Optional<TypeElement> seenFrom(@Nullable ModuleElement module, String canonicalName) {
    return lookups.computeIfAbsent(
        Arrays.asList(module, canonicalName),
        unused -> lookUp(module, canonicalName).filter(type -> !progress.isStale(type)));
  }

  /** As {@link #seenFrom}, but the class may be stale. */
  public Optional<TypeElement> lookUp(@Nullable ModuleElement module, String canonicalName) {
    return Optional.ofNullable(
            module == null
                ? elements().getTypeElement(canonicalName)
                : elements().getTypeElement(module, canonicalName))
        .filter(type -> type.asType().getKind() == TypeKind.DECLARED);
  }

  public MirrorClass of(TypeElement element) {
    return classes.computeIfAbsent(element, unused -> new MirrorClass(this, element));
  }

  static QualifiedName nameOf(TypeElement type) {
    Deque<String> names = new ArrayDeque<>();
    Element next = type;
    for (; next != null && !(next instanceof PackageElement); next = next.getEnclosingElement()) {
      names.addFirst(next.getSimpleName().toString());
    }
    String packageName =
        next instanceof PackageElement home ? home.getQualifiedName().toString() : "";
    return new QualifiedName(packageName, List.copyOf(names));
  }

  /** ecj makes a new element for each annotated use of a variable, so they are keyed by name. */
  TypeVariable variable(TypeParameterElement element, TypeElement user) {
    return variables.computeIfAbsent(
        List.of(element.getGenericElement(), element.getSimpleName().toString()),
        unused ->
            TypeVariable.declared(
                element.getSimpleName().toString(),
                () ->
                    element.getBounds().isEmpty()
                        ? List.of(find("java.lang.Object").type())
                        : types(element.getBounds(), user)));
  }

  List<JavaType> types(List<? extends TypeMirror> mirrors, TypeElement user) {
    return Lists.map(mirrors, mirror -> type(mirror, user));
  }

  /** Reads a type that the declaration of {@code user} names. */
  JavaType type(TypeMirror mirror, TypeElement user) {
    Annotations annotations = new AnnotationReader(this, user).read(mirror.getAnnotationMirrors());
    return switch (mirror.getKind()) {
      case DECLARED -> declared((DeclaredType) mirror, user).with(annotations);
      case ARRAY -> new Array(type(((ArrayType) mirror).getComponentType(), user), annotations);
      case TYPEVAR -> {
        Element element = ((javax.lang.model.type.TypeVariable) mirror).asElement();
        yield new Variable(variable((TypeParameterElement) element, user), annotations);
      }
      case WILDCARD -> {
        TypeMirror upper = ((WildcardType) mirror).getExtendsBound();
        TypeMirror lower = ((WildcardType) mirror).getSuperBound();
        yield new Wildcard(
            upper == null ? null : type(upper, user),
            lower == null ? null : type(lower, user),
            annotations);
      }
      case BOOLEAN, BYTE, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE, VOID ->
          new Primitive(mirror.getKind().name().toLowerCase(Locale.ROOT), annotations);
      default -> unresolved(mirror.toString(), user).type();
    };
  }

  private Declared declared(DeclaredType mirror, TypeElement user) {
    TypeElement element = (TypeElement) mirror.asElement();
    if (element.asType().getKind() == TypeKind.ERROR) {
      return unresolved(element.toString(), user).type();
    }
    mentions.computeIfAbsent(user, unused -> new HashSet<>()).add(element);
    if (!classes.containsKey(element) && progress.isStale(element)) {
      return unresolved(element.getQualifiedName().toString(), user).type();
    }
    MirrorClass declaration = of(element);
    TypeMirror enclosing = mirror.getEnclosingType();
    Declared outer =
        declaration.isInner() && enclosing.getKind() == TypeKind.DECLARED
            ? declared((DeclaredType) enclosing, user)
            : null;
    return new Declared(
        declaration,
        types(mirror.getTypeArguments(), user),
        outer == null || outer.children().isEmpty() ? null : outer,
        Annotations.NONE);
  }

  /** Whether a declaration with these types is read at all. */
  boolean admits(List<? extends JavaType> types) {
    return progress.awaitsTypes() || types.stream().allMatch(Mirrors::isResolved);
  }

  private static boolean isResolved(JavaType type) {
    return !(type instanceof Declared declared && declared.declaration() instanceof UnresolvedClass)
        && type.children().stream().allMatch(Mirrors::isResolved);
  }

  UnresolvedClass unresolved(String written, TypeElement user) {
    return unresolved.computeIfAbsent(
        written, name -> new UnresolvedClass(name, user.getQualifiedName().toString()));
  }
}
