package dev.dovetail.processor.differential;

import com.google.common.reflect.TypeToken;
import dev.dovetail.processor.differential.Vocabulary.Animal;
import dev.dovetail.processor.differential.Vocabulary.Circle;
import dev.dovetail.processor.differential.Vocabulary.Dog;
import dev.dovetail.processor.differential.Vocabulary.Duck;
import dev.dovetail.processor.differential.Vocabulary.Failure;
import dev.dovetail.processor.differential.Vocabulary.Pair;
import dev.dovetail.processor.differential.Vocabulary.Square;
import dev.dovetail.processor.differential.Vocabulary.Tagged;
import dev.dovetail.processor.differential.Vocabulary.Timeout;
import dev.dovetail.processor.differential.Vocabulary.Triangle;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Makes a value of any type that a program can mention. No two print alike. */
final class Samples {
  private final Dice dice;
  private final BiFunction<TypeToken<?>, Map<Type, Object>, Object> standIn;
  private int serial;

  /** Takes what makes the objects of interfaces that have methods. */
  Samples(Dice dice, BiFunction<TypeToken<?>, Map<Type, Object>, Object> standIn) {
    this.dice = dice;
    this.standIn = standIn;
  }

  /**
   * Makes a value.
   *
   * @param given for a generic method's variable, the argument: nothing else is sure to fit
   */
  Object of(TypeToken<?> type, Map<Type, Object> given) {
    int n = ++serial;
    if (type.getType() instanceof TypeVariable<?> variable) {
      return given.getOrDefault(variable, new Duck(n));
    }
    Class<?> raw = type.wrap().getRawType();
    List<Object> plain =
        Stream.<Object>of(
                n,
                (long) n,
                n + 0.5,
                n % 2 == 0,
                "text" + n,
                new int[] {n},
                new Animal(n),
                new Dog(n),
                new Duck(n),
                new Circle(n),
                new Square(n),
                new Triangle(n),
                new Pair(n, "text" + n),
                new Failure(n),
                new Timeout(n))
            .filter(raw::isInstance)
            .toList();
    if (!plain.isEmpty()) {
      return dice.pick(plain);
    } else if (raw == Tagged.class) {
      return new Tagged<>(of(content(type), given), n);
    } else if (raw == Optional.class) {
      return Optional.of(of(content(type), given));
    } else if (raw == Stream.class) {
      return Stream.of(of(content(type), given));
    } else if (raw == Map.class) {
      return Map.of("key" + n, of(content(type), given));
    } else if (raw == Set.class) {
      return Set.of(of(content(type), given));
    } else if (raw.isAssignableFrom(List.class)) {
      return List.of(of(content(type), given), of(content(type), given));
    }
    return standIn.apply(type, given);
  }

  /** A container's last type argument. */
  static TypeToken<?> content(TypeToken<?> type) {
    TypeVariable<?>[] variables = type.getRawType().getTypeParameters();
    return variables.length == 0
        ? TypeToken.of(Object.class)
        : resolve(type, variables[variables.length - 1]);
  }

  /** A member's type as its owner sees it, with a captured wildcard read as its bound. */
  static TypeToken<?> resolve(TypeToken<?> owner, Type member) {
    TypeToken<?> type = owner.resolveType(member);
    return type.getType().getTypeName().startsWith("capture#")
            || type.getType().getTypeName().startsWith("?")
        ? TypeToken.of(type.getRawType())
        : type;
  }
}
