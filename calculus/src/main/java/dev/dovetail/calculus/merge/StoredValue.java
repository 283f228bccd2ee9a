package dev.dovetail.calculus.merge;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A field that an interface asks of the class that implements it.
 *
 * @param getter the member of the type that holds the value
 * @param declarations the marked getters that it stands for; more than one is a conflict
 */
public record StoredValue(Method getter, @Nullable Method setter, List<Method> declarations) {
  private static final String STORED = "dev.dovetail.Stored";

  /** Where the first value comes from. */
  public enum Start {
    BODY,
    JAVA_DEFAULT,
    PARAMETER
  }

  public static boolean marks(Method method) {
    return method.annotations().has(STORED);
  }

  /** Whether the method's body only gives the first value of a stored one. */
  public static boolean givesFirstValue(Method method) {
    return method.arity() == 0
        && method.isDefault()
        && (marks(method) || Lists.any(method.overridden(), origin -> marks(origin.declaration())));
  }

  /** The class and those above it, supertypes first and then as written. */
  public static List<JavaClass> lineOf(JavaClass type) {
    Set<JavaClass> ancestors = new LinkedHashSet<>();
    collect(type, new HashSet<>(), ancestors);
    return List.copyOf(ancestors);
  }

  /** The values of a type, supertypes first and then as written. */
  public static List<StoredValue> of(JavaModel java, Declared type) {
    List<Method> marked =
        Lists.flatMap(
            lineOf(type.declaration()),
            owner -> Lists.filter(owner.methods(), StoredValue::isGetter));
    List<StoredValue> values = new ArrayList<>();
    for (String name : new LinkedHashSet<>(Lists.map(marked, Method::name))) {
      List<Method> nearest =
          nearest(java, Lists.filter(marked, method -> method.name().equals(name)));
      for (Method getter : java.members().named(type, name)) {
        // A class that defines the getter keeps the value itself.
        if (getter.arity() == 0 && (getter.needsBody() || getter.isDefault())) {
          values.add(new StoredValue(getter, setterOf(java, type, getter), nearest));
        }
      }
    }
    return List.copyOf(values);
  }

  private static void collect(JavaClass type, Set<JavaClass> seen, Set<JavaClass> found) {
    if (seen.add(type)) {
      type.supertypes().forEach(parent -> collect(parent.declaration(), seen, found));
      found.add(type);
    }
  }

  private static boolean isGetter(Method method) {
    return marks(method) && method.arity() == 0 && !method.result().equals(Primitive.VOID);
  }

  /** The getters that none of the others declares again. */
  public static List<Method> nearest(JavaModel java, List<Method> getters) {
    return Lists.filter(getters, one -> !Lists.any(getters, other -> redeclares(java, other, one)));
  }

  /** Whether it stands for unrelated declarations, which no subtype has declared again. */
  public boolean isContested(JavaModel java) {
    return declarations.size() > 1
        && Lists.any(declarations, declared -> !redeclares(java, getter, declared));
  }

  private static boolean redeclares(JavaModel java, Method later, Method earlier) {
    return !later.owner().equals(earlier.owner())
        && java.hierarchy().inherits(later.owner(), earlier.owner());
  }

  private static @Nullable Method setterOf(JavaModel java, Declared type, Method getter) {
    return wouldSet(java, type, getter).stream()
        .filter(setter -> setter.parameterTypes().get(0).equals(getter.result()))
        .findFirst()
        .orElse(null);
  }

  /** The methods that look like the getter's setter, whatever type they take. */
  public static List<Method> wouldSet(JavaModel java, Declared type, Method getter) {
    Set<String> names = new LinkedHashSet<>(List.of(getter.name()));
    if (!property(getter).isEmpty()) {
      names.add("set" + property(getter));
    }
    return Lists.filter(
        Lists.flatMap(names, name -> java.members().named(type, name)),
        m -> m.needsBody() && m.arity() == 1 && m.result().equals(Primitive.VOID));
  }

  /** The {@code X} of {@code getX} or {@code isX}; empty for any other name. */
  private static String property(Method getter) {
    String name = getter.name();
    int start = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : name.length();
    return start < name.length() && !Character.isLowerCase(name.codePointAt(start))
        ? name.substring(start)
        : "";
  }

  /** What a hand-written class would call the field, which frameworks look for. */
  public String name() {
    String property = property(getter);
    if (property.isEmpty() || !Character.isJavaIdentifierStart(property.codePointAt(0))) {
      return getter.name();
    }
    int end = property.offsetByCodePoints(0, 1);
    return property.substring(0, end).toLowerCase(Locale.ROOT) + property.substring(end);
  }

  public JavaType type() {
    return getter.result();
  }

  public Start start() {
    return getter.isDefault() ? Start.BODY : setter == null ? Start.PARAMETER : Start.JAVA_DEFAULT;
  }

  /** Whether the member is the getter or the setter. */
  public boolean isAccessedBy(Method member) {
    return member.origin().equals(getter.origin())
        || (setter != null && member.origin().equals(setter.origin()));
  }
}
