package dev.dovetail.runtime.internal.reflect;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.runtime.internal.WeakCache;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A loaded class, as the calculus asks about it. Threads share it; it reads on first use. */
final class ReflectedClass implements JavaClass {
  private static final WeakCache<Class<?>, ReflectedClass> INSTANCES = new WeakCache<>();

  private record DeclaredMethods(
      List<Method> inOrder, Map<Method.Origin, java.lang.reflect.Method> byOrigin) {}

  private final Class<?> loaded;
  private final QualifiedName name;
  private final Set<Flag> flags;
  private final Map<java.lang.reflect.TypeVariable<?>, TypeVariable> variables =
      new ConcurrentHashMap<>();

  // Threads that race to fill these compute equal values.
  private volatile @Nullable Declared type;
  private volatile @Nullable List<Declared> supertypes;
  private volatile @Nullable DeclaredMethods methods;

  private ReflectedClass(Class<?> loaded) {
    this.loaded = loaded;
    this.name = new QualifiedName(loaded.getPackageName(), simpleNames(loaded));
    this.flags = Flags.of(loaded);
  }

  static ReflectedClass of(Class<?> loaded) {
    return INSTANCES.get(loaded, ReflectedClass::new);
  }

  private static List<String> simpleNames(Class<?> loaded) {
    Class<?> outer = loaded.getDeclaringClass();
    String simple =
        loaded.isAnonymousClass()
            ? loaded.getName().substring(loaded.getName().lastIndexOf('.') + 1)
            : loaded.getSimpleName();
    return outer == null
        ? List.of(simple)
        : Stream.concat(simpleNames(outer).stream(), Stream.of(simple)).toList();
  }

  Class<?> loaded() {
    return loaded;
  }

  /** The one instance for a variable of this class, or of a method or constructor of it. */
  TypeVariable variable(java.lang.reflect.TypeVariable<?> declared) {
    return variables.computeIfAbsent(
        declared, unused -> TypeVariable.declared(declared.getName(), () -> boundsOf(declared)));
  }

  /** An instance method, so that a variable in use keeps this class, and its own identity. */
  private List<JavaType> boundsOf(java.lang.reflect.TypeVariable<?> declared) {
    return Types.readAll(declared.getBounds());
  }

  java.lang.reflect.Method loadedMethod(Method.Origin origin) {
    return requireNonNull(declaredMethods().byOrigin().get(origin));
  }

  @Override
  public QualifiedName name() {
    return name;
  }

  @Override
  public Set<Flag> flags() {
    return flags;
  }

  @Override
  public Declared type() {
    Declared known = type;
    if (known == null) {
      List<JavaType> own = Types.readAll(loaded.getTypeParameters());
      known = new Declared(this, own, genericOuter(), Annotations.NONE);
      type = known;
    }
    return known;
  }

  private @Nullable Declared genericOuter() {
    Class<?> outer = loaded.getDeclaringClass();
    if (outer == null || Modifier.isStatic(loaded.getModifiers())) {
      return null;
    }
    Declared enclosing = of(outer).type();
    return enclosing.children().isEmpty() ? null : enclosing;
  }

  @Override
  public List<Declared> supertypes() {
    List<Declared> known = supertypes;
    if (known == null) {
      known =
          Stream.concat(
                  Stream.ofNullable(loaded.getGenericSuperclass()),
                  Arrays.stream(loaded.getGenericInterfaces()))
              .filter(parent -> !parent.equals(Object.class))
              .map(parent -> (Declared) Types.read(parent))
              .toList();
      supertypes = known;
    }
    return known;
  }

  @Override
  public List<Method> methods() {
    return declaredMethods().inOrder();
  }

  private DeclaredMethods declaredMethods() {
    DeclaredMethods known = methods;
    if (known == null) {
      known = new DeclaredMethods(new ArrayList<>(), new HashMap<>());
      for (java.lang.reflect.Method declared : instanceMethods()) {
        Method method = read(declared);
        known.inOrder().add(method);
        known.byOrigin().put(method.origin(), declared);
      }
      methods = known;
    }
    return known;
  }

  /** Sorted, since the order that the JVM gives changes from run to run. */
  private List<java.lang.reflect.Method> instanceMethods() {
    return Arrays.stream(loaded.getDeclaredMethods())
        .filter(m -> !m.isSynthetic() && !m.isBridge())
        .filter(m -> (m.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0)
        .sorted(
            Comparator.comparing(java.lang.reflect.Method::getName)
                .thenComparing(m -> Arrays.toString(m.getParameterTypes())))
        .toList();
  }

  private Method read(java.lang.reflect.Method method) {
    return Method.declared(
        this,
        method.getName(),
        Flags.of(method),
        Arrays.stream(method.getTypeParameters()).map(this::variable).toList(),
        Arrays.stream(method.getParameters())
            .map(
                p ->
                    new Method.Parameter(
                        p.getName(), Types.read(p.getParameterizedType()), Annotations.NONE))
            .toList(),
        Types.read(method.getGenericReturnType()),
        Types.readAll(method.getGenericExceptionTypes()),
        Annotations.NONE);
  }

  @Override
  public List<JavaClass> permitted() {
    return loaded.isSealed()
        ? Arrays.stream(loaded.getPermittedSubclasses()).<JavaClass>map(ReflectedClass::of).toList()
        : List.of();
  }

  @Override
  public List<String> componentNames() {
    return loaded.isRecord()
        ? Arrays.stream(loaded.getRecordComponents()).map(RecordComponent::getName).toList()
        : List.of();
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
