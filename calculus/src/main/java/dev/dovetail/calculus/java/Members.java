package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The instance methods of a type, declared or inherited, without those of {@code Object}. */
public final class Members {
  private final Hierarchy hierarchy;
  private final Overriding overriding;
  private final Map<JavaClass, Table> byClass = new HashMap<>();
  private final Map<Key, List<Method>> byType = new HashMap<>();
  private final Map<JavaType, Map<String, List<Method>>> byName = new HashMap<>();

  /** Types that differ in annotations alone are equal, but their members must keep them apart. */
  private record Key(Declared type, List<List<Annotations.Use>> annotations) {}

  /**
   * The methods of one class, in its own variables.
   *
   * @param passedOver package-private methods that a class of another package in between did not
   *     inherit (JLS 8.4.8). They are no members, but their own package can still override them.
   */
  private record Table(List<Method> members, List<Method> passedOver) {
    static final Table EMPTY = new Table(List.of(), List.of());
  }

  public Members(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    this.overriding = new Overriding(hierarchy);
  }

  public List<Method> of(JavaType type) {
    if (type instanceof Variable use) {
      return overriding.merged(
          use.variable().bounds().stream().flatMap(b -> of(b).stream()).toList());
    }
    if (!(type instanceof Declared declared)) {
      return List.of();
    }
    return declared.declaration().type().children().isEmpty()
        ? table(declared.declaration()).members()
        : ofGeneric(declared);
  }

  private List<Method> ofGeneric(Declared declared) {
    List<List<Annotations.Use>> annotations = new ArrayList<>();
    collectAnnotations(declared, annotations);
    Key key = new Key(declared, annotations);
    List<Method> known = byType.get(key);
    if (known == null) {
      known = overriding.merged(applied(declared, table(declared.declaration()).members()));
      byType.put(key, known);
    }
    return known;
  }

  /** The members, and the abstract methods that a subclass must implement but does not inherit. */
  public List<Method> forSubclass(Declared type) {
    List<Method> owed = Lists.filter(passedOver(type), method -> method.is(Flag.ABSTRACT));
    return owed.isEmpty() ? of(type) : Lists.concat(of(type), owed);
  }

  private List<Method> passedOver(Declared type) {
    List<Method> generic = table(type.declaration()).passedOver();
    return generic.isEmpty() ? generic : applied(type, generic);
  }

  /** The type's methods of one name. */
  public List<Method> named(JavaType type, String name) {
    List<Method> all = of(type);
    return byName
        .computeIfAbsent(type, unused -> all.stream().collect(Collectors.groupingBy(Method::name)))
        .getOrDefault(name, List.of());
  }

  /** The accessors of a record's components, in order. */
  public List<Method> components(Declared type) {
    List<Method> all = of(type);
    return type.declaration().componentNames().stream()
        .flatMap(name -> all.stream().filter(m -> m.name().equals(name) && m.arity() == 0))
        .map(accessor -> accessor.with(Captures.nameable(accessor.result()), accessor.thrown()))
        .toList();
  }

  /** Whether the first could override the second, names aside (JLS 8.4.2). */
  public static boolean isSubsignature(Method method, Method other) {
    if (method.arity() != other.arity()) {
      return false;
    }
    Subtypes subtypes = new Subtypes();
    List<TypeVariable> variables = method.typeParameters();
    if (variables.size() == other.typeParameters().size()) {
      Substitution renaming = Substitution.renaming(other.typeParameters(), variables);
      boolean same =
          subtypes.areSame(method.parameterTypes(), renaming.apply(other.parameterTypes()));
      for (int i = 0; same && i < variables.size(); i++) {
        List<JavaType> bounds = variables.get(i).bounds();
        List<JavaType> others = renaming.apply(other.typeParameters().get(i).bounds());
        same = includes(bounds, others, subtypes) && includes(others, bounds, subtypes);
      }
      if (same) {
        return true;
      }
    }
    return variables.isEmpty() && method.parameterTypes().equals(erased(other).parameterTypes());
  }

  /** Whether two methods have the same parameter types, as overriding counts them. */
  public static boolean sameParameters(Method method, Method other) {
    return isSubsignature(method, other) || isSubsignature(other, method);
  }

  public static Method erased(Method method) {
    return method.map(List.of(), JavaType::erasure);
  }

  /** Bounds count in any order (JLS 8.4.4), and several imply {@code Object}. */
  private static boolean includes(List<JavaType> bounds, List<JavaType> others, Subtypes subtypes) {
    return !Lists.any(
        others,
        other ->
            !(other.isObject() && bounds.size() > 1 && others.size() > 1)
                && !Lists.any(bounds, bound -> subtypes.areSame(bound, other)));
  }

  private static void collectAnnotations(JavaType type, List<List<Annotations.Use>> found) {
    if (found.size() > Limits.TYPE_SIZE) {
      throw Limits.Exceeded.growth();
    }
    found.add(type.annotations().uses());
    type.children().forEach(child -> collectAnnotations(child, found));
  }

  private List<Method> applied(Declared type, List<Method> generic) {
    if (type.equals(type.declaration().type()) && !type.mentions(Members::isAnnotated)) {
      return generic;
    } else if (type.isRaw()) {
      return Lists.map(generic, Members::rawMember);
    }
    Substitution arguments = Substitution.of(Captures.capture(type));
    return Lists.map(generic, method -> closed(arguments.apply(method)));
  }

  private static boolean isAnnotated(JavaType type) {
    return !type.annotations().uses().isEmpty();
  }

  /** A raw type erases what a generic class declares, whatever lies between (JLS 4.8). */
  private static Method rawMember(Method member) {
    Method.Origin origin = member.origin();
    if (origin.owner().type().children().isEmpty()) {
      return member;
    }
    return Overriding.standingFor(erased(origin.declaration()), List.of(member));
  }

  /** Closes captured types again, but for a result that would lose a bound by it (JLS 5.1.10). */
  private Method closed(Method method) {
    JavaType result = method.result();
    boolean keep = result.mentions(inner -> hasSeveralBounds(inner, !inner.equals(result)));
    return method.with(
        keep ? result : Captures.nameable(result), Lists.map(method.thrown(), Captures::nameable));
  }

  private boolean hasSeveralBounds(JavaType type, boolean countLower) {
    if (!(type instanceof Variable use) || !use.variable().isCaptured()) {
      return false;
    }
    JavaType kept = Captures.nameable(type);
    return (countLower && !use.variable().lowerBounds().isEmpty() && !kept.isObject())
        || Lists.any(
            use.variable().bounds(),
            bound ->
                hasSeveralBounds(bound, false)
                    || !hierarchy.isSubtype(kept, Captures.nameable(bound)));
  }

  private Table table(JavaClass declaration) {
    Table known = byClass.get(declaration);
    if (known != null) {
      return known;
    }
    // A cycle of supertypes is the compiler's error to report; here it only has to end.
    byClass.put(declaration, Table.EMPTY);
    List<Method> own = declaration.type().isObject() ? List.of() : declaration.methods();
    List<Method> all = new ArrayList<>();
    List<Method> passedOver = new ArrayList<>();
    try {
      for (Declared parent : declaration.supertypes()) {
        for (Method method : applied(parent, table(parent.declaration()).members())) {
          (isOpenTo(declaration, method) ? all : passedOver).add(method);
        }
        for (Method method : passedOver(parent)) {
          boolean overridden =
              isOpenTo(declaration, method)
                  && Lists.any(
                      own, m -> m.name().equals(method.name()) && isSubsignature(m, method));
          (overridden ? all : passedOver).add(method);
        }
      }
    } finally {
      byClass.remove(declaration);
    }
    all.addAll(own);
    boolean generic = !declaration.type().children().isEmpty();
    Table table =
        new Table(
            generic ? overriding.mergedForAnyArguments(all) : overriding.merged(all),
            List.copyOf(passedOver));
    byClass.put(declaration, table);
    return table;
  }

  private static boolean isOpenTo(JavaClass subclass, Method method) {
    return method.is(Flag.PUBLIC)
        || method.is(Flag.PROTECTED)
        || method.owner().name().packageName().equals(subclass.name().packageName());
  }
}
