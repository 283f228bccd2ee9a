package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Declared;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Makes one member of the methods that override one another, or are inherited together. */
final class Overriding {
  private final Hierarchy hierarchy;

  Overriding(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** One method for each set of override-equivalent ones, in order of first appearance. */
  List<Method> merged(List<Method> methods) {
    return merged(methods, Members::sameParameters);
  }

  /**
   * As {@link #merged}, in a class that is yet to get its type arguments. There {@code f(T)} and
   * {@code f(Object)} stay two unless the second overrides the first, since an argument can part
   * them.
   */
  List<Method> mergedForAnyArguments(List<Method> methods) {
    return merged(methods, (one, other) -> staysWith(one, other) || staysWith(other, one));
  }

  private boolean staysWith(Method method, Method other) {
    boolean implementing =
        !method.is(Flag.ABSTRACT)
            && !method.owner().is(Flag.INTERFACE)
            && other.owner().is(Flag.INTERFACE);
    return Members.isSubsignature(method, other)
        && (implementing || overrides(method, other) || Members.isSubsignature(other, method));
  }

  private List<Method> merged(List<Method> methods, BiPredicate<Method, Method> areOne) {
    Set<String> unordered = namesWithSeveralBounds(methods);
    List<List<Method>> groups = new ArrayList<>();
    Map<List<Object>, List<List<Method>>> byErasure = new HashMap<>();
    for (Method method : methods) {
      List<Object> key =
          unordered.contains(method.name())
              ? List.of(method.name())
              : List.of(method.name(), Lists.map(method.parameterTypes(), JavaType::erasure));
      List<List<Method>> alike = byErasure.computeIfAbsent(key, unused -> new ArrayList<>());
      List<List<Method>> joined =
          Lists.filter(alike, g -> Lists.any(g, m -> areOne.test(m, method)));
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

  /** An override may list bounds in another order, and so have another erasure (JLS 8.4.4). */
  private static Set<String> namesWithSeveralBounds(List<Method> methods) {
    Set<String> names = new HashSet<>();
    for (Method method : methods) {
      for (TypeVariable variable : method.typeParameters()) {
        if (variable.bounds().size() > 1) {
          names.add(method.name());
        }
      }
    }
    return names;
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
        && hierarchy.inherits(method.owner(), other.owner())
        && Members.isSubsignature(method, other);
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
    return Members.isSubsignature(method, other)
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
        : Members.erased(other);
  }

  static Method standingFor(Method method, List<Method> group) {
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
    return method.with(flags, List.copyOf(overridden));
  }
}
