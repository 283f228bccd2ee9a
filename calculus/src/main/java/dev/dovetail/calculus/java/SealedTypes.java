package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What Java's closed hierarchies tell: the cases of a sealed type, and types that cannot meet. */
public final class SealedTypes {
  private final Hierarchy hierarchy;
  private final Map<JavaType, List<Declared>> cases = new HashMap<>();

  public SealedTypes(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** The permitted subtypes that a value of the type can have; none unless it is sealed. */
  public List<Declared> cases(JavaType type) {
    if (type instanceof Variable use) {
      return use.variable().bounds().stream()
          .map(this::cases)
          .filter(found -> !found.isEmpty())
          .findFirst()
          .orElse(List.of());
    }
    if (!(type instanceof Declared sealed) || !sealed.is(Flag.SEALED) || sealed.is(Flag.ENUM)) {
      return List.of();
    }
    List<Declared> known = cases.get(type);
    if (known == null) {
      known = sealed.declaration().permitted().stream().flatMap(c -> caseOf(sealed, c)).toList();
      cases.put(type, known);
    }
    return known;
  }

  /** Whether a sealed type has instances of its own, beside those of its cases. */
  public static boolean hasOwnInstances(JavaType sealed) {
    return sealed.erasure() instanceof Declared declared
        && !declared.is(Flag.INTERFACE)
        && !declared.is(Flag.ABSTRACT);
  }

  /** Whether Java allows no common subtype (JLS 5.1.6.1). */
  public boolean areDisjoint(JavaType left, JavaType right) {
    JavaType one = hierarchy.boxed(left);
    JavaType other = hierarchy.boxed(right);
    if (hierarchy.isSubtype(one, other) || hierarchy.isSubtype(other, one)) {
      return false;
    } else if (one instanceof Variable use) {
      return Lists.any(use.variable().bounds(), b -> areDisjoint(b.erasure(), other));
    } else if (other instanceof Variable) {
      return areDisjoint(other, one);
    } else if (one instanceof Array a && other instanceof Array b) {
      return a.component() instanceof Primitive
          || b.component() instanceof Primitive
          || areDisjoint(a.component(), b.component());
    } else if (one instanceof Declared a && other instanceof Declared b) {
      return haveDistinctArguments(a, b) || cannotMeet(a.declaration(), b.declaration());
    }
    return true;
  }

  private boolean cannotMeet(JavaClass one, JavaClass other) {
    if (hierarchy.inherits(one, other) || hierarchy.inherits(other, one)) {
      return false;
    } else if (!one.is(Flag.INTERFACE) && !other.is(Flag.INTERFACE)) {
      return true;
    }
    return isClosedTo(one, other) || isClosedTo(other, one);
  }

  private boolean isClosedTo(JavaClass closed, JavaClass other) {
    return closed.is(Flag.FINAL)
        || closed.is(Flag.ENUM)
        || (closed.is(Flag.SEALED)
            && closed.permitted().stream()
                .filter(c -> !hierarchy.inherits(closed, c))
                .allMatch(c -> cannotMeet(c, other)));
  }

  private boolean haveDistinctArguments(Declared one, Declared other) {
    for (Declared seen : hierarchy.supertypes(one)) {
      List<JavaType> left = seen.allArguments();
      List<JavaType> right =
          hierarchy.supertype(other, seen.declaration()).map(Declared::allArguments).orElse(left);
      for (int i = 0; i < Math.min(left.size(), right.size()); i++) {
        if (areDistinct(left.get(i), right.get(i))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean areDistinct(JavaType one, JavaType other) {
    if (one instanceof Variable use) {
      return !(other instanceof Variable)
          && (Lists.any(use.variable().bounds(), bound -> isNeverBelow(other, bound))
              || Lists.any(use.variable().lowerBounds(), l -> isNeverBelow(l, other)));
    } else if (other instanceof Variable) {
      return areDistinct(other, one);
    } else if (!one.mentions(Variable.class::isInstance)
        && !other.mentions(Variable.class::isInstance)) {
      return !hierarchy.isSame(one, other);
    }
    return !(one instanceof Array) && !one.erasure().equals(other.erasure());
  }

  private boolean isNeverBelow(JavaType type, JavaType bound) {
    return type instanceof Variable
        ? areDisjoint(type, bound.erasure())
        : !hierarchy.isSubtype(type.erasure(), bound.erasure());
  }

  /** The subclass with the type arguments that follow from the sealed type's. */
  private Stream<Declared> caseOf(Declared sealed, JavaClass subclass) {
    Declared generic = subclass.type();
    Optional<Declared> seen = hierarchy.supertype(generic, sealed.declaration());
    if (seen.isEmpty() || hierarchy.inherits(sealed.declaration(), subclass)) {
      return Stream.empty();
    }
    Inference inference = new Inference(hierarchy, generic.variables());
    inference.usedAs(generic, sealed);
    List<JavaType> arguments = new ArrayList<>();
    for (TypeVariable variable : generic.variables()) {
      int position = seen.get().allArguments().indexOf(variable.use());
      JavaType inherited =
          position < 0 || sealed.isRaw() ? Wildcard.ANY : sealed.allArguments().get(position);
      arguments.add(inference.exactly(variable).orElse(inherited));
    }
    Declared applied = Substitution.of(generic.variables(), arguments).apply(generic);
    // The first test sees the bounds of the subclass's variables, the second their repeated uses.
    return haveDistinctArguments(generic, sealed) || haveDistinctArguments(applied, sealed)
        ? Stream.empty()
        : Stream.of(applied);
  }
}
