package dev.dovetail.processor.differential;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which types are worth trying for which, so that many programs come close to passing. It only
 * steers the generator: no verdict is drawn from it.
 */
final class TypeTable {
  /** A goal's parameter, and what a part might take in its place. */
  private static final Map<String, List<String>> ACCEPTED =
      parse(
          """
          int: Integer | Number | Object
          Integer: int | Object
          long: Long
          double: Double
          String: CharSequence | Object
          int[]: Object
          Animal: Object
          Dog: Animal | Object
          Duck: Animal | Flies | Swims
          Shape: Object
          Polygon: Shape
          Circle: Shape
          Exp: Eval | Print | Node
          Pair: int | Integer | String | CharSequence
          Tagged<Duck>: Flies | Swims | Animal | long
          Box<Dog>: Box<? extends Animal> | Box<?>
          List<Exp>: List<Eval> | Collection<Print> | Iterable<Eval> | List<? extends Print>
          Set<Duck>: Set<Flies> | Collection<Animal>
          Optional<Dog>: Optional<Animal> | Optional<Object>
          Map<String, List<Dog>>: Map<String, List<Animal>> | Map<String, Collection<Animal>>
          Stream<Dog>: Stream<Animal>
          Supplier<List<Dog>>: Supplier<List<Animal>> | Supplier<Object>
          Function<String, Dog>: Function<String, Animal>
          """);

  /** A goal's result, and what one part might give for it. */
  private static final Map<String, List<String>> GIVEN =
      parse(
          """
          void: void
          int: Integer
          Integer: int
          long: Long
          Double: double
          boolean: Boolean
          Number: int | Long
          String: String
          CharSequence: String
          Object: int | String | Dog
          Animal: Dog | Duck
          Flies: Duck
          Shape: Circle | Polygon
          Eval: Exp
          Pair: Pair
          List<? extends Animal>: List<Dog>
          """);

  /** A goal's result, and what several parts might give for it together. */
  private static final Map<String, List<String>> PIECES =
      parse(
          """
          Exp: Eval | Print
          Pair: int | String
          Tagged<Exp>: Eval | Print | Long
          Tagged<Pair>: Pair | long
          Box<Exp>: Box<Eval> | Box<Print>
          Box<Pair>: Box<Integer> | Box<String>
          Box<Animal>: Box<Dog>
          Supplier<Box<Exp>>: Supplier<Box<Eval>> | Supplier<Box<Print>>
          Num<Exp>: Num<Eval> | Num<Print>
          Num<Pair>: Num<Integer> | Num<String>
          """);

  private static final Map<String, List<String>> CASES =
      parse(
          """
          Shape: Circle | Polygon
          Polygon: Square | Triangle
          """);

  /** Unions come up more often than their share. */
  static final List<String> PARAMETERS =
      Stream.concat(ACCEPTED.keySet().stream(), Stream.of("Shape", "Shape", "Shape", "Polygon"))
          .toList();

  static final List<String> RESULTS = List.copyOf(GIVEN.keySet());
  static final List<String> COMPOUND_RESULTS = List.copyOf(PIECES.keySet());

  private TypeTable() {}

  static List<String> accepting(String argument) {
    return ACCEPTED.getOrDefault(argument, List.of(argument));
  }

  static List<String> giving(String result) {
    return GIVEN.getOrDefault(result, List.of(result));
  }

  static List<String> pieces(String result) {
    return PIECES.getOrDefault(result, List.of(result));
  }

  static List<String> cases(String type) {
    return CASES.getOrDefault(type, List.of());
  }

  private static Map<String, List<String>> parse(String rows) {
    Map<String, List<String>> table = new LinkedHashMap<>();
    rows.lines()
        .map(row -> Arrays.asList(row.split(": | \\| ", -1)))
        .forEach(cells -> table.put(cells.get(0), cells.subList(1, cells.size())));
    return table;
  }
}
