package dev.dovetail.calculus.java;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.calculus.host.Program;
import dev.dovetail.calculus.java.JavaType.Declared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CapturesTest {
  private static final Program PROGRAM =
      new Program(
          """
      interface Box<T> {
        T[] array();
        List<T> list();
        List<List<T>> rows();
        Supplier<? extends T> source();
        Consumer<? super T> sink();
      }
      interface Numeric<T extends Number> { T get(); }
      interface Linked<A, B extends A> { B get(); }
      interface Node<S extends Node<S>> { List<S> children(); }
      class Outer<T> { abstract class Inner { abstract Inner self(); } }
      """);

  @Test
  void aTypeWithoutWildcardArgumentsStaysAsItIs() {
    Declared type = PROGRAM.declared("List<List<?>>");
    assertThat(Captures.capture(type)).isEqualTo(type);
  }

  @Test
  void eachCaptureIsANewUnnameableType() {
    Declared type = PROGRAM.declared("List<?>");
    Declared first = Captures.capture(type);
    assertThat(Captures.capture(type)).isNotEqualTo(first);
    assertThat(Captures.isNameable(first)).isFalse();
  }

  @Test
  void aCaptureHasBothTheWrittenAndTheDeclaredBound() {
    JavaType captured =
        Captures.capture(PROGRAM.declared("Numeric<? extends Runnable>")).arguments().get(0);
    assertThat(((JavaType.Variable) captured).variable().bounds())
        .containsExactly(PROGRAM.type("Runnable"), PROGRAM.type("Number"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Box<? extends Number>         | array    | Number[]
      Box<? super Number>           | list     | List<? super Number>
      Box<? extends Number>         | rows     | List<? extends List<? extends Number>>
      Box<? extends Number>         | source   | Supplier<? extends Number>
      Box<? super Number>           | source   | Supplier<?>
      Box<? extends Number>         | sink     | Consumer<?>
      Box<? super Number>           | sink     | Consumer<? super Number>
      Numeric<?>                    | get      | Number
      Numeric<? super Integer>      | get      | Number
      Linked<? extends Number, ?>   | get      | Number
      Node<?>                       | children | List<? extends Node<?>>
      Outer<? extends Number>.Inner | self     | Outer<? extends Number>.Inner
      """)
  void aResultIsProjectedUpward(String type, String method, String expected) {
    assertThat(PROGRAM.method(type, method).result()).isEqualTo(PROGRAM.type(expected));
  }
}
