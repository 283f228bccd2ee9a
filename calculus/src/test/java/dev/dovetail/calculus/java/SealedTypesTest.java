package dev.dovetail.calculus.java;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.calculus.host.Program;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SealedTypesTest {
  private static final Program PROGRAM =
      new Program(
          """
      class Scope<T, N extends Number, S extends Shape> {}
      sealed interface Shape {}
      record Circle() implements Shape {}
      record Square() implements Shape, Serializable {}
      sealed interface Open {}
      non-sealed interface Door extends Open {}
      sealed class Account {}
      final class Savings extends Account {}
      enum Mood { GLAD {}, SAD }

      sealed interface Expr<T> {}
      record Int() implements Expr<Integer> {}
      record Bool() implements Expr<Boolean> {}
      record If<T>() implements Expr<T> {}
      record Many<E>() implements Expr<List<E>> {}
      record Sum<N extends Number>() implements Expr<N> {}

      sealed interface Link<A, B> {}
      record Same<T>() implements Link<T, T> {}
      record Flip<B, A>() implements Link<A, B> {}
      record Via<A, M, B>() implements Link<A, B> {}
      """);
  private static final SealedTypes SEALED = PROGRAM.model().sealed();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Shape                  | Circle, Square
      S                      | Circle, Square
      Account                | Savings
      Door                   | ''
      Mood                   | ''
      Expr<Integer>          | Int, If<Integer>, Sum<Integer>
      Expr<Boolean>          | Bool, If<Boolean>
      Expr<List<String>>     | If<List<String>>, Many<String>
      Expr<?>                | Int, Bool, If<?>, Many<?>, Sum<?>
      Expr                   | Int, Bool, If<?>, Many<?>, Sum<?>
      Expr<? extends Long>   | If<? extends Long>, Sum<? extends Long>
      Expr<? super Integer>  | Int, If<? super Integer>, Sum<? super Integer>
      Expr<N>                | Int, If<N>, Sum<N>
      Link<String, String>   | Same<String>, Flip<String, String>, Via<String, ?, String>
      Link<String, Long>     | Flip<Long, String>, Via<String, ?, Long>
      """)
  void listsThePossibleCases(String type, String cases) {
    // The order of an inferred permits clause differs between releases of javac.
    assertThat(SEALED.cases(PROGRAM.type(type)).stream().map(Object::toString).toList())
        .containsExactlyElementsIn(
            cases.isEmpty() ? List.of() : List.of(cases.split(", (?![^<]*>)")));
  }

  @ParameterizedTest
  @CsvSource({"Account, true", "Shape, false", "S, false"})
  void onlyAConcreteClassHasInstancesOfItsOwn(String type, boolean expected) {
    assertThat(SealedTypes.hasOwnInstances(PROGRAM.type(type))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "String, Integer, true",
    "Number, Thread, true",
    "Number, Runnable, false",
    "String, Runnable, true",
    "List<String>, Runnable, false",
    "Shape, Runnable, true",
    "Shape, Serializable, false",
    "Shape, Open, true",
    "Open, Runnable, false",
    "Mood, Runnable, true",
    "Account, Runnable, true",
    "int, Integer, false",
    "int, long, true",
    "int, Number, false",
    "int[], long[], true",
    "int[], Object[], true",
    "int[], Cloneable, false",
    "Number[], Runnable[], false",
    "String[], Runnable, true",
    "T, String, false",
    "N, String, true",
    "N, Runnable, false",
    "N, S, true",
    "List<String>, Set<Long>, true",
    "List<String>, Set<String>, false",
    "List<T>, List<String>, false",
    "List<N>, List<String>, true",
    "List, List<String>, false",
    "List<? extends Number>, List<String>, true",
    "List<? extends Number>, List<? extends Runnable>, false",
    "List<? super Integer>, List<Number>, false",
    "List<? super Integer>, List<String>, true"
  })
  void typesAreDisjointWhenJavaAllowsNoCommonSubtype(String one, String other, boolean expected) {
    assertThat(SEALED.areDisjoint(PROGRAM.type(one), PROGRAM.type(other))).isEqualTo(expected);
    assertThat(SEALED.areDisjoint(PROGRAM.type(other), PROGRAM.type(one))).isEqualTo(expected);
  }
}
