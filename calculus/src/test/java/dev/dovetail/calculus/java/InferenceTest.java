package dev.dovetail.calculus.java;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.calculus.host.Program;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class InferenceTest {
  private static final Program PROGRAM =
      new Program(
          """
      interface Day extends Comparable<Day> {}
      interface Holiday extends Day {}
      interface Generic {
        <T> T same(T value);
        <T> T either(T one, T other);
        <T> T first(List<T> all);
        <T> T element(T[] all);
        <T> T read(Collection<? extends T> all);
        <T> void add(List<? super T> all, T value);
        <T> void copy(List<T> from, List<T> to);
        <K, V> V value(Map<K, List<V>> all);
        <T extends Number> T number(T value);
        <T extends Number & Comparable<T>> T both(T value);
        <T extends Comparable<T>> T max(T value);
        <T extends List<?>> T longer(T one, T other);
        <E, L extends List<E>> E head(L all);
        <E, L extends List<E>, M extends L> E deep(M all);
        <T> List<T> empty();
        <T extends Number> T zero();
      }
      """);
  private static final Hierarchy HIERARCHY = PROGRAM.model().hierarchy();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      same    | int                              | Integer
      same    | List<?>                          | List<?>
      either  | Integer; Number                  | Number
      either  | Number; Integer                  | Number
      either  | Integer; Long                    | Number
      first   | ArrayList<String>                | String
      element | String[][]                       | String[]
      read    | Set<? extends Number>            | Number
      add     | List<Number>; Integer            | void
      add     | List<? super Number>; Integer    | void
      value   | HashMap<String, List<Long>>      | Long
      both    | Integer                          | Integer
      max     | Holiday                          | Day
      longer  | List<String>; List<Long>         | List<?>
      head    | ArrayList<String>                | String
      deep    | ArrayList<String>                | String
      element | int[]                            | none
      add     | List<Integer>; Number            | none
      add     | List<? extends Number>; Integer  | none
      copy    | List<String>; List<Object>       | none
      copy    | List<?>; List<?>                 | none
      number  | String                           | none
      both    | Number                           | none
      max     | Object                           | none
      """)
  void solvesACallFromItsArguments(String name, String arguments, String result) {
    Method method = PROGRAM.method("Generic", name);
    List<JavaType> given = Stream.of(arguments.split("; ")).map(PROGRAM::type).toList();
    Inference inference = new Inference(HIERARCHY, method.typeParameters());
    for (int i = 0; i < given.size(); i++) {
      inference.passed(given.get(i), method.parameterTypes().get(i));
    }
    Optional<String> found =
        inference
            .solve()
            .filter(
                s ->
                    IntStream.range(0, given.size())
                        .allMatch(
                            i ->
                                HIERARCHY.isBelow(
                                    given.get(i), s.apply(method.parameterTypes().get(i)))))
            .map(s -> Captures.nameable(s.apply(method.result())).toString());
    assertThat(found.orElse("none")).isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource({
    "empty, Collection<String>, List<String>",
    "empty, List<? extends Number>, List<Number>",
    "empty, List<? super Integer>, List<Integer>",
    "empty, Object, List<Object>",
    "zero, int, Integer",
    "zero, Object, Number",
    "zero, String, none"
  })
  void solvesACallFromItsTarget(String name, String target, String result) {
    Method method = PROGRAM.method("Generic", name);
    Inference inference = new Inference(HIERARCHY, method.typeParameters());
    inference.usedAs(method.result(), PROGRAM.type(target));
    assertThat(inference.solve().map(s -> s.apply(method.result()).toString()).orElse("none"))
        .isEqualTo(result);
  }
}
