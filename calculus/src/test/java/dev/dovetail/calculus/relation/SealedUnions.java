package dev.dovetail.calculus.relation;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.host.Atom;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Or;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The vectors' unions as Java has them: sealed interfaces, which the relations read through {@code
 * SealedTypes}.
 */
final class SealedUnions {
  private final Calculus calculus = new Calculus(JavaModel.over(Atom::new), method -> true);
  private final Map<Type, Nominal> classes = new HashMap<>();

  /** A class with no members. It is known by identity, since it is part of a cycle. */
  private static final class Nominal implements JavaClass {
    private final String name;
    private final Set<Flag> flags;
    private final List<Declared> supertypes = new ArrayList<>();
    private final List<JavaClass> permitted = new ArrayList<>();

    Nominal(Type of, Flag... flags) {
      this.name = Notation.spell(of);
      this.flags = Set.of(flags);
    }

    void permit(Nominal subclass) {
      permitted.add(subclass);
      subclass.supertypes.add(type());
    }

    Type base() {
      return new Base(type());
    }

    @Override
    public QualifiedName name() {
      return new QualifiedName("", List.of(name));
    }

    @Override
    public Set<Flag> flags() {
      return flags;
    }

    @Override
    public Declared type() {
      return Declared.raw(this);
    }

    @Override
    public List<Declared> supertypes() {
      return supertypes;
    }

    @Override
    public List<Method> methods() {
      return List.of();
    }

    @Override
    public List<JavaClass> permitted() {
      return permitted;
    }

    @Override
    public List<String> componentNames() {
      return List.of();
    }
  }

  /** Whether the type is a base type, or a union of such. */
  private static boolean isNominal(Type type) {
    return type instanceof Or or
        ? isNominal(or.left()) && isNominal(or.right())
        : type instanceof Base;
  }

  /** Whether each union is of base types, and is a parameter or the whole type. */
  static boolean hasJavaForm(Type type) {
    return isNominal(type) || hasUnionsOnlyAsParameters(type);
  }

  /** A parameter is one Java type, and so no intersection. */
  static boolean isParameter(Type type) {
    return !(type instanceof And) && hasJavaForm(type);
  }

  private static boolean hasUnionsOnlyAsParameters(Type type) {
    if (type instanceof And and) {
      return and.operands().stream().allMatch(SealedUnions::hasUnionsOnlyAsParameters);
    } else if (type instanceof Arrow arrow) {
      return isParameter(arrow.parameters().get(0)) && hasUnionsOnlyAsParameters(arrow.result());
    }
    return type instanceof Field field
        ? hasUnionsOnlyAsParameters(field.type())
        : !(type instanceof Or);
  }

  /** The type with a sealed interface for each union. It must pass {@link #hasJavaForm}. */
  Type sealed(Type type) {
    if (isNominal(type)) {
      return classOf(type).base();
    } else if (type instanceof And and) {
      return new And(Lists.map(and.operands(), this::sealed));
    } else if (type instanceof Arrow arrow) {
      return Arrow.of(sealed(arrow.parameters().get(0)), sealed(arrow.result()));
    }
    return type instanceof Field field ? new Field(field.label(), sealed(field.type())) : type;
  }

  /** A final class, or a sealed interface that permits the type's cases. */
  private Nominal classOf(Type type) {
    Nominal known = classes.get(type);
    if (known != null) {
      return known;
    }
    List<Type> cases = Splitting.splitOr(type);
    Nominal made =
        cases.isEmpty()
            ? new Nominal(type, Flag.FINAL)
            : new Nominal(type, Flag.INTERFACE, Flag.SEALED);
    cases.stream().distinct().forEach(one -> made.permit(classOf(one)));
    classes.put(type, made);
    return made;
  }

  /**
   * Splits a sealed argument. Each parameter is an interface, which the cases that are subtypes of
   * it implement.
   */
  Optional<Type> dispatch(List<Arrow> functions, Type argument) {
    Type whole = classOf(argument).base();
    List<Arrow> nominal = new ArrayList<>();
    for (Arrow function : functions) {
      Type parameter = function.parameters().get(0);
      Nominal taken = new Nominal(parameter, Flag.INTERFACE);
      classes.forEach(
          (type, made) -> {
            if (made.permitted.isEmpty() && Relations.sub(type, parameter)) {
              made.supertypes.add(taken.type());
            }
          });
      nominal.add(Arrow.of(taken.base(), function.result()));
    }
    return result(new Regions<Arrow>(calculus, arrow -> arrow).split(List.of(whole), nominal));
  }

  private static Optional<Type> result(Regions.Tree<Arrow> tree) {
    if (tree instanceof Regions.Split<Arrow> split) {
      return Relations.union(Lists.map(split.cases(), one -> result(one.then())));
    }
    List<Type> results = Lists.map(((Regions.Region<Arrow>) tree).functions(), Arrow::result);
    return results.isEmpty() ? Optional.empty() : Optional.of(Type.and(results));
  }

  boolean distinguishable(Type one, Type other) {
    return calculus.distinction().holds(sealed(one), sealed(other));
  }

  boolean mergeable(Type one, Type other) {
    return Rule.MERGEABLE.clash(calculus, sealed(one), sealed(other)).isEmpty();
  }
}
