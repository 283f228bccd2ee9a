package dev.dovetail.examples.algebras;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class CalculatorTest {
  private final Calculator calculator = new ComposedCalculator();

  @Test
  void oneTreeHasBothOperationsOnEveryConstructor() {
    Expression tree = calculator.add(calculator.negate(calculator.number(2)), calculator.number(5));

    assertThat(tree.print()).isEqualTo("(-2 + 5)");
    assertThat(tree.eval()).isEqualTo(3);
  }

  @Test
  void oldCodeBuildsNodesOfTheExtendedLanguage() {
    assertThat(Main.sum(new EvalArithmetic()).eval()).isEqualTo(3);
    assertThat(calculator.negate(Main.sum(calculator)).print()).isEqualTo("-(1 + 2)");
  }
}
