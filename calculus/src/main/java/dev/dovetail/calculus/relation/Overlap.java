package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.BOT;
import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds results that are not disjoint, whatever the parameters. */
final class Overlap extends Descent {
  Overlap(Calculus calculus) {
    super(calculus);
  }

  /** Top-like types. */
  @Override
  boolean isHarmless(Type type) {
    if (type instanceof And and) {
      return and.operands().stream().allMatch(this::isHarmless);
    } else if (type instanceof Arrow arrow) {
      return isHarmless(arrow.result());
    }
    return type instanceof Field field ? isHarmless(field.type()) : type == TOP;
  }

  @Override
  Optional<Clash> functions(Arrow left, Arrow right, Clash trail) {
    return walk(renamedLike(left, right).result(), right.result(), trail);
  }

  @Override
  boolean atoms(Type left, Type right) {
    return left == BOT
        || right == BOT
        || interfaces(left, right)
        || alternatives(left)
            .anyMatch(one -> alternatives(right).anyMatch(other -> interfaces(one, other)));
  }

  /** The type, and all its cases if it is sealed. */
  private Stream<Type> alternatives(Type type) {
    List<Declared> cases =
        type instanceof Base base ? calculus.java().sealed().cases(base.java()) : List.of();
    return Stream.concat(
        Stream.of(type), cases.stream().map(Base::new).flatMap(this::alternatives));
  }
}
