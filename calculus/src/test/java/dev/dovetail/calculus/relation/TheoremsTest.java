package dev.dovetail.calculus.relation;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.calculus.relation.Notation.and;
import static dev.dovetail.calculus.relation.Relations.apart;
import static dev.dovetail.calculus.relation.Relations.apply;
import static dev.dovetail.calculus.relation.Relations.disjoint;
import static dev.dovetail.calculus.relation.Relations.dispatch;
import static dev.dovetail.calculus.relation.Relations.distinguishable;
import static dev.dovetail.calculus.relation.Relations.equivalent;
import static dev.dovetail.calculus.relation.Relations.guarded;
import static dev.dovetail.calculus.relation.Relations.mergeable;
import static dev.dovetail.calculus.relation.Relations.minus;
import static dev.dovetail.calculus.relation.Relations.sub;
import static dev.dovetail.calculus.relation.Type.Extreme.BOT;
import static dev.dovetail.calculus.relation.Type.Extreme.TOP;
import static dev.dovetail.calculus.relation.WellFormed.isRelaxed;
import static dev.dovetail.calculus.relation.WellFormed.isStrict;

import dev.dovetail.calculus.relation.RandomTypes.Kin;
import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Or;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** The theorems of the papers, on random types. */
@StatisticsReport(onFailureOnly = true)
final class TheoremsTest {
  private static final String SEED = "1";

  @Provide
  Arbitrary<Kin> any() {
    return RandomTypes.kin(true);
  }

  @Provide
  Arbitrary<Kin> unionFree() {
    return RandomTypes.kin(false);
  }

  @Property(seed = SEED)
  void subtypingIsReflexive(@ForAll("any") Kin kin) {
    assertThat(sub(kin.a(), kin.a())).isTrue();
    // Equal trees take a short cut, which these two do not.
    assertThat(equivalent(kin.a(), and(kin.a(), kin.a()))).isTrue();
    assertThat(equivalent(kin.a(), new Or(kin.a(), kin.a()))).isTrue();
  }

  @Property(seed = SEED)
  void subtypingIsTransitive(@ForAll("any") Kin kin) {
    if (often(sub(kin.a(), kin.b()) && sub(kin.b(), kin.c()))) {
      assertThat(sub(kin.a(), kin.c())).isTrue();
    }
  }

  @Property(seed = SEED)
  void disjointTypesShareOnlyTopLikeSupertypes(@ForAll("unionFree") Kin kin) {
    if (often(disjoint(kin.a(), kin.b()))) {
      assertThat(commonSupertypes(kin).filter(type -> !isTopLike(type)).toList()).isEmpty();
    }
  }

  @Property(seed = SEED)
  void overlappingTypesShareASupertypeThatIsNotTopLike(@ForAll("unionFree") Kin kin) {
    if (often(!disjoint(kin.a(), kin.b()))) {
      assertThat(commonSupertypes(kin).filter(type -> !isTopLike(type)).toList()).isNotEmpty();
    }
  }

  @Property(seed = SEED)
  void guardedImpliesSubtyping(@ForAll("unionFree") Kin kin) {
    if (often(guarded(kin.a(), kin.b()))) {
      assertThat(sub(kin.a(), kin.b())).isTrue();
    }
  }

  @Property(seed = SEED)
  void equivalentRelaxedTypesAreGuardedBothWays(@ForAll("unionFree") Kin kin) {
    if (often(isRelaxed(kin.a()) && isRelaxed(kin.b()) && equivalent(kin.a(), kin.b()))) {
      assertThat(guarded(kin.a(), kin.b())).isTrue();
      assertThat(guarded(kin.b(), kin.a())).isTrue();
    }
  }

  @Property(seed = SEED)
  void normalFormsOfEquivalentTypesAreGuardedBothWays(@ForAll("unionFree") Kin kin) {
    if (often(equivalent(kin.a(), kin.b()))) {
      assertThat(guarded(norm(kin.a()), norm(kin.b()))).isTrue();
      assertThat(guarded(norm(kin.b()), norm(kin.a()))).isTrue();
    }
  }

  @Property(seed = SEED)
  void aCastThatBothSidesOfferIsRefused(@ForAll("unionFree") Kin kin) {
    // Overloads with one result are the usual types that are apart and yet share a supertype.
    Type one = norm(Arrow.of(kin.a(), kin.c()));
    Type other = norm(Arrow.of(kin.b(), kin.c()));
    Type target = norm(Arrow.of(and(kin.a(), kin.b()), kin.c()));
    if (often(apart(one, other) && sub(one, target) && sub(other, target))) {
      assertThat(guarded(and(one, other), target)).isEqualTo(equivalent(target, TOP));
    }
  }

  @Property(seed = SEED)
  void differenceIsIdempotent(@ForAll("unionFree") Kin kin) {
    Type once = minus(kin.a(), kin.b());
    assertThat(minus(once, kin.b())).isEqualTo(once);
  }

  @Property(seed = SEED)
  void theNormalFormIsEquivalentAndStrict(@ForAll("unionFree") Kin kin) {
    assertThat(equivalent(norm(kin.a()), kin.a())).isTrue();
    assertThat(isStrict(norm(kin.a()))).isTrue();
  }

  @Property(seed = SEED)
  void exactlyTheStrictTypesAreNormal(@ForAll("unionFree") Kin kin) {
    assertThat(norm(kin.a()).equals(kin.a())).isEqualTo(often(isStrict(kin.a())));
  }

  @Property(seed = SEED)
  void differenceRemovesOnlyWhatIsCovered(@ForAll("unionFree") Kin kin) {
    Type rest = minus(kin.a(), kin.b());
    assertThat(sub(kin.a(), rest)).isTrue();
    assertThat(sub(and(kin.b(), rest), kin.a())).isTrue();
  }

  @Property(seed = SEED)
  void differenceEndsAConflictAndLosesNothing(@ForAll("unionFree") Kin kin) {
    Type left = minus(kin.a(), kin.b());
    Type right = minus(kin.b(), left);
    assertThat(apart(left, right)).isTrue();
    assertThat(equivalent(and(left, right), and(kin.a(), kin.b()))).isTrue();
  }

  @Property(seed = SEED)
  void applicationGivesTheLeastResult(
      @ForAll("unionFree") Kin kin, @ForAll("unionFree") Kin results) {
    Type function = overloaded(kin, results);
    assertLeast(function, kin.b(), apply(function, kin.b()), results);
  }

  @Property(seed = SEED)
  void dispatchGivesTheLeastResult(@ForAll("any") Kin kin, @ForAll("any") Kin results) {
    Type function = overloaded(kin, results);
    assertLeast(function, kin.b(), dispatch(function, kin.b()), results);
  }

  @Property(seed = SEED)
  void mergeableTypesAreNotDistinguishable(@ForAll("any") Kin kin) {
    if (often(mergeable(kin.a(), kin.b()) && isInhabited(kin.a()) && isInhabited(kin.b()))) {
      assertThat(distinguishable(kin.a(), kin.b())).isFalse();
    }
  }

  @Property(seed = SEED)
  void subtypesStayDistinguishable(@ForAll("any") Kin kin, @ForAll("any") Kin others) {
    if (often(sub(kin.a(), kin.b()) && distinguishable(kin.b(), others.a()))) {
      assertThat(distinguishable(kin.a(), others.a())).isTrue();
    }
  }

  /** Passes a premise on, and fails the property if it is too rare for the tries to mean much. */
  private static boolean often(boolean premise) {
    Statistics.label("premise")
        .collect(premise)
        .coverage(seen -> seen.check(true).count(count -> count >= 50));
    return premise;
  }

  private static Type norm(Type type) {
    return minus(type, TOP);
  }

  private static Type overloaded(Kin parameters, Kin results) {
    return and(Arrow.of(parameters.a(), results.a()), Arrow.of(parameters.c(), results.b()));
  }

  private static void assertLeast(Type function, Type argument, Optional<Type> found, Kin results) {
    assertThat(sub(function, Arrow.of(argument, found.orElse(TOP))))
        .isEqualTo(often(found.isPresent()));
    for (Type result :
        List.of(results.a(), results.b(), results.c(), and(results.a(), results.b()))) {
      assertThat(sub(function, Arrow.of(argument, result)))
          .isEqualTo(found.isPresent() && sub(found.get(), result));
    }
  }

  /** If two types overlap, a piece of one, with Bot for each parameter, is above both. */
  private static Stream<Type> commonSupertypes(Kin kin) {
    return Stream.concat(
            Stream.of(kin.c()), Stream.of(kin.a(), kin.b()).flatMap(TheoremsTest::weakestPieces))
        .filter(type -> sub(kin.a(), type) && sub(kin.b(), type));
  }

  private static Stream<Type> weakestPieces(Type type) {
    if (type instanceof And and) {
      return and.operands().stream().flatMap(TheoremsTest::weakestPieces);
    } else if (type instanceof Arrow arrow) {
      return weakestPieces(arrow.result()).map(result -> Arrow.of(BOT, result));
    }
    return type instanceof Field field
        ? weakestPieces(field.type()).map(inner -> new Field(field.label(), inner))
        : Stream.of(type);
  }

  private static boolean isTopLike(Type type) {
    if (type instanceof And and) {
      return and.operands().stream().allMatch(TheoremsTest::isTopLike);
    } else if (type instanceof Arrow arrow) {
      return isTopLike(arrow.result());
    }
    return type instanceof Field field ? isTopLike(field.type()) : type == TOP;
  }

  /** A value is one constant, or a merge of functions and records. */
  private static boolean isInhabited(Type type) {
    return Stream.of("Int", "Bool", "String", "Char", "(Top -> Bot) & {a: Bot} & {b: Bot}")
        .anyMatch(value -> sub(Notation.parse(value), type));
  }
}
