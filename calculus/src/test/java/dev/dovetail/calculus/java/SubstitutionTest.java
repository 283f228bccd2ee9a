package dev.dovetail.calculus.java;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.calculus.host.Program;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SubstitutionTest {
  private static final Program PROGRAM =
      new Program(
          """
      class Scope<A, B> { <U extends A, V extends Comparable<V>> void m(U u, V v) {} }
      class Outer<T> { class Inner<U> {} }
      """);

  private static Substitution of(String scope) {
    return Substitution.of(PROGRAM.declared(scope));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Scope<String, Long> | Map<A, B[]>                 | Map<String, Long[]>
      Scope<String, Long> | Map<? extends A, ? super B> | Map<? extends String, ? super Long>
      Scope<String, Long> | Outer<A>.Inner<B>           | Outer<String>.Inner<Long>
      Scope<Object, Long> | List<? extends A>           | List<?>
      Scope<B, A>         | Map<A, B>                   | Map<B, A>
      Scope<List<A>, B>   | List<A>                     | List<List<A>>
      Scope<String, Long> | List                        | List
      """)
  void replacesAllVariablesAtOnce(String scope, String type, String expected) {
    assertThat(of(scope).apply(PROGRAM.type(type))).isEqualTo(PROGRAM.type(expected));
  }

  @Test
  void aGenericMethodGetsItsOwnVariablesWithNewBounds() {
    Method declared = PROGRAM.method("Scope<A, B>", "m");
    Method applied = of("Scope<Number, B>").apply(declared);
    List<TypeVariable> variables = applied.typeParameters();
    assertThat(variables).containsNoneIn(declared.typeParameters());
    assertThat(applied.parameterTypes()).isEqualTo(Substitution.uses(variables));
    assertThat(variables.get(0).bounds()).containsExactly(PROGRAM.type("Number"));
    assertThat(variables.get(1).bounds().get(0).children()).containsExactly(variables.get(1).use());
  }

  @Test
  void keepsTheAnnotationsOfBothTheUseAndTheArgument() {
    Annotations.Use onUse = new Annotations.Use(PROGRAM.declared("Scope").declaration(), Map.of());
    Annotations.Use onArgument =
        new Annotations.Use(PROGRAM.declared("Outer").declaration(), Map.of());
    TypeVariable variable = PROGRAM.declared("Scope").variables().get(0);
    JavaType argument = PROGRAM.type("String").with(new Annotations(List.of(onArgument)));
    JavaType result =
        Substitution.of(List.of(variable), List.of(argument))
            .apply(variable.use().with(new Annotations(List.of(onUse))));
    assertThat(result.annotations().uses()).containsExactly(onUse, onArgument);
  }
}
