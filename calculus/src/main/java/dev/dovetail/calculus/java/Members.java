package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The instance methods of a type, declared or inherited, without those of {@code Object}. */
public final class Members {
  private final Hierarchy hierarchy;
  private final Map<JavaClass, List<Method>> byClass = new HashMap<>();
  private final Map<Key, List<Method>> byType = new HashMap<>();
  private final Map<JavaType, Map<String, List<Method>>> byName = new HashMap<>();

  /** Types that differ in annotations alone are equal, but their members must keep them apart. */
  private record Key(Declared type, List<List<Annotations.Use>> annotations) {}

  public Members(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  public List<Method> of(JavaType type) {
    if (type instanceof Variable use) {
      return merged(use.variable().bounds().stream().flatMap(b -> of(b).stream()).toList());
    }
    if (!(type instanceof Declared declared)) {
      return List.of();
    }
    return declared.declaration().type().children().isEmpty()
        ? declaredOrInherited(declared.declaration())
        : ofGeneric(declared);
  }

  private List<Method> ofGeneric(Declared declared) {
    List<List<Annotations.Use>> annotations = new ArrayList<>();
    collectAnnotations(declared, annotations);
    Key key = new Key(declared, annotations);
    List<Method> known = byType.get(key);
    if (known == null) {
      known = applied(declared);
      byType.put(key, known);
    }
    return known;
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
        .toList();
  }

  /** Whether the first could override the second, names aside (JLS 8.4.2). */
  public static boolean isSubsignature(Method method, Method other) {
    if (method.arity() != other.arity()) {
      return false;
    }
    List<TypeVariable> variables = method.typeParameters();
    if (variables.size() == other.typeParameters().size()) {
      Substitution renaming = Substitution.renaming(other.typeParameters(), variables);
      if (method.parameterTypes().equals(renaming.apply(other.parameterTypes()))
          && IntStream.range(0, variables.size())
              .allMatch(
                  i -> sameBounds(variables.get(i), other.typeParameters().get(i), renaming))) {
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

  private static boolean sameBounds(TypeVariable one, TypeVariable other, Substitution renaming) {
    return Set.copyOf(one.bounds()).equals(Set.copyOf(renaming.apply(other.bounds())));
  }

  private static void collectAnnotations(JavaType type, List<List<Annotations.Use>> found) {
    if (found.size() > Limits.TYPE_SIZE) {
      throw Limits.Exceeded.growth();
    }
    found.add(type.annotations().uses());
    type.children().forEach(child -> collectAnnotations(child, found));
  }

  private List<Method> applied(Declared type) {
    List<Method> generic = declaredOrInherited(type.declaration());
    if (type.equals(type.declaration().type()) && !type.mentions(Members::isAnnotated)) {
      return generic;
    } else if (type.isRaw()) {
      return merged(Lists.map(generic, Members::rawMember));
    }
    Substitution arguments = Substitution.of(Captures.capture(type));
    return merged(generic.stream().map(arguments::apply).map(Members::nameable).toList());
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
    return standingFor(erased(origin.declaration()), List.of(member));
  }

  private static Method nameable(Method method) {
    return method.with(
        Captures.nameable(method.result()), Lists.map(method.thrown(), Captures::nameable));
  }

  private List<Method> declaredOrInherited(JavaClass declaration) {
    List<Method> known = byClass.get(declaration);
    if (known != null) {
      return known;
    }
    // A cycle of supertypes is the compiler's error to report; here it only has to end.
    byClass.put(declaration, List.of());
    List<Method> all = new ArrayList<>();
    try {
      declaration.supertypes().forEach(parent -> all.addAll(of(parent)));
    } finally {
      byClass.remove(declaration);
    }
    if (!declaration.type().isObject()) {
      all.addAll(declaration.methods());
    }
    List<Method> members = merged(all);
    byClass.put(declaration, members);
    return members;
  }

  /** One method for each set of override-equivalent ones, in order of first appearance. */
  private List<Method> merged(List<Method> methods) {
    List<List<Method>> groups = new ArrayList<>();
    Map<List<Object>, List<List<Method>>> byErasure = new HashMap<>();
    for (Method method : methods) {
      List<Object> key =
          List.of(method.name(), Lists.map(method.parameterTypes(), JavaType::erasure));
      List<List<Method>> alike = byErasure.computeIfAbsent(key, unused -> new ArrayList<>());
      List<List<Method>> joined =
          Lists.filter(alike, g -> Lists.any(g, m -> areEquivalent(m, method)));
      if (!joined.isEmpty()) {
        // An erased signature joins methods that are not equivalent to one another.
        for (List<Method> other : joined.subList(1, joined.size())) {
          joined.get(0).addAll(other);
          other.clear();
        }
        joined.get(0).add(method);
      } else {
        List<Method> started = new ArrayList<>(List.of(method));
        alike.add(started);
        groups.add(started);
      }
    }
    return Lists.map(Lists.filter(groups, group -> !group.isEmpty()), this::representative);
  }

  private static boolean areEquivalent(Method earlier, Method later) {
    boolean hidden =
        !earlier.is(Flag.PUBLIC)
            && !earlier.is(Flag.PROTECTED)
            && !earlier.owner().name().packageName().equals(later.owner().name().packageName());
    return !hidden && sameParameters(earlier, later);
  }

  private Method representative(List<Method> group) {
    if (group.size() == 1) {
      return group.get(0);
    }
    List<Method> standing = Lists.filter(group, m -> !Lists.any(group, o -> overrides(o, m)));
    if (standing.isEmpty()) {
      return group.get(0);
    }
    for (Method method : standing) {
      if (!method.is(Flag.ABSTRACT) && !method.owner().is(Flag.INTERFACE)) {
        return standingFor(method, group);
      }
    }
    List<Method> abstracts = Lists.filter(standing, m -> m.is(Flag.ABSTRACT));
    Method member =
        standingFor(abstracts.isEmpty() ? standing.get(0) : servingAll(abstracts), group);
    boolean rivalDefault =
        Lists.any(
                standing,
                m -> m.isDefault() && Lists.any(standing, o -> !o.origin().equals(m.origin())))
            && standing.stream().allMatch(m -> m.owner().is(Flag.INTERFACE));
    boolean fitsAll = abstracts.stream().allMatch(other -> canReturnFor(member, other));
    return rivalDefault || !fitsAll ? member.with(Flag.CONTRADICTORY) : member;
  }

  private boolean overrides(Method method, Method other) {
    return !method.owner().equals(other.owner())
        && hierarchy.inherits(method.owner(), other.owner());
  }

  /** The most specific result, and only the exceptions that every declaration allows. */
  private Method servingAll(List<Method> methods) {
    Method best =
        methods.stream()
            .filter(m -> methods.stream().allMatch(other -> canServe(m, other)))
            .findFirst()
            .orElse(methods.get(0));
    List<List<JavaType>> clauses = Lists.map(methods, m -> inTermsOf(best, m).thrown());
    List<JavaType> thrown =
        clauses.stream()
            .flatMap(List::stream)
            .distinct()
            .filter(type -> clauses.stream().allMatch(clause -> hierarchy.allows(clause, type)))
            .toList();
    return best.with(best.result(), thrown);
  }

  private boolean canServe(Method method, Method other) {
    return isSubsignature(method, other)
        && hierarchy.isSubtype(method.result(), inTermsOf(method, other).result());
  }

  /** Java also lets a raw result stand for a parameterized one, so erasures decide where unsure. */
  private boolean canReturnFor(Method method, Method other) {
    JavaType wanted = inTermsOf(method, other).result();
    boolean raw = method.result() instanceof Declared result && result.isRaw();
    return hierarchy.isSubtype(method.result(), raw ? wanted.erasure() : wanted);
  }

  private static Method inTermsOf(Method method, Method other) {
    List<TypeVariable> variables = method.typeParameters();
    return variables.size() == other.typeParameters().size()
        ? other.map(variables, Substitution.renaming(other.typeParameters(), variables)::apply)
        : erased(other);
  }

  private static Method standingFor(Method method, List<Method> group) {
    Set<Method.Origin> overridden = new LinkedHashSet<>();
    Set<Flag> flags = EnumSet.noneOf(Flag.class);
    flags.addAll(method.flags());
    for (Method other : group) {
      overridden.add(other.origin());
      overridden.addAll(other.overridden());
      if (other.is(Flag.PUBLIC) && method.is(Flag.ABSTRACT)) {
        flags.remove(Flag.PROTECTED);
        flags.add(Flag.PUBLIC);
      }
    }
    overridden.remove(method.origin());
    return new Method(
        method.origin(),
        flags,
        method.typeParameters(),
        method.parameters(),
        method.result(),
        method.thrown(),
        method.annotations(),
        List.copyOf(overridden));
  }
}
