package dev.dovetail.calculus.relation;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Or;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Makes small types, and near copies of them: two independent types are seldom related. */
final class RandomTypes {
  private static final List<Type> ATOMS =
      Stream.of("Int", "Int", "Bool", "Bool", "String", "Char", "Top", "Bot")
          .map(Notation::parse)
          .toList();

  private final Random random;
  private final boolean unions;

  /** A type, a mutant of it, and a mutant of that. */
  record Kin(Type a, Type b, Type c) {
    @Override
    public String toString() {
      return Stream.of(a, b, c).map(Notation::spell).collect(joining(", "));
    }
  }

  private RandomTypes(Random random, boolean unions) {
    this.random = random;
    this.unions = unions;
  }

  static Arbitrary<Kin> kin(boolean unions) {
    return Arbitraries.randomValue(random -> new RandomTypes(random, unions).next());
  }

  private Kin next() {
    Type first = type(3);
    Type second = mutant(first);
    return new Kin(first, second, mutant(second));
  }

  private Type type(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(unions ? 7 : 6)) {
      case 0 -> ATOMS.get(random.nextInt(ATOMS.size()));
      case 1, 2 -> Arrow.of(type(depth - 1), type(depth - 1));
      case 3 -> new Field(random.nextBoolean() ? "a" : "b", type(depth - 1));
      case 4, 5 -> Notation.and(type(depth - 1), type(depth - 1));
      default -> new Or(type(depth - 1), type(depth - 1));
    };
  }

  private Type mutant(Type type) {
    return switch (random.nextInt(10)) {
      case 0 -> Notation.and(type, type(1));
      case 1 -> unions ? new Or(type, type(1)) : type(1);
      case 2, 3 -> {
        List<Type> pieces = new ArrayList<>(Splitting.splitAnd(type));
        Collections.shuffle(pieces, random);
        yield pieces.isEmpty() ? type : random.nextBoolean() ? pieces.get(0) : Type.and(pieces);
      }
      default -> mutantInside(type);
    };
  }

  private Type mutantInside(Type type) {
    if (type instanceof And and) {
      return mutantOfEither(and.operands().get(0), and.operands().get(1), Notation::and);
    } else if (type instanceof Or or) {
      return mutantOfEither(or.left(), or.right(), Or::new);
    } else if (type instanceof Arrow arrow) {
      return mutantOfEither(arrow.parameters().get(0), arrow.result(), Arrow::of);
    }
    return type instanceof Field field ? new Field(field.label(), mutant(field.type())) : type(0);
  }

  private Type mutantOfEither(Type left, Type right, BinaryOperator<Type> rebuild) {
    return random.nextBoolean()
        ? rebuild.apply(mutant(left), right)
        : rebuild.apply(left, mutant(right));
  }
}
