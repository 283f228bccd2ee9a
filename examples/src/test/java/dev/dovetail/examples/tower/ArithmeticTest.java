package dev.dovetail.examples.tower;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.examples.tower.exact.ComposedExactArithmetic;
import dev.dovetail.examples.tower.numeric.Numeric;
import dev.dovetail.examples.tower.numeric.Numeric.Exact;
import dev.dovetail.examples.tower.numeric.Numeric.Ratio;
import dev.dovetail.examples.tower.numeric.Numeric.Real;
import dev.dovetail.examples.tower.numeric.Numeric.Whole;
import dev.dovetail.examples.tower.real.Arithmetic;
import dev.dovetail.examples.tower.real.ComposedArithmetic;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private static final List<Numeric> KINDS = List.of(Whole.of(2), Ratio.of(1, 2), new Real(0.25));

  private static List<Numeric> plusEachKind(Numeric left) {
    Arithmetic arithmetic = new ComposedArithmetic();
    return KINDS.stream().map(right -> arithmetic.add(left, right)).toList();
  }

  @Test
  void bothArgumentsChooseTheBranch() {
    assertThat(plusEachKind(Whole.of(1)))
        .containsExactly(Whole.of(3), Ratio.of(3, 2), new Real(1.25))
        .inOrder();
    assertThat(plusEachKind(Ratio.of(1, 4)))
        .containsExactly(Ratio.of(9, 4), Ratio.of(3, 4), new Real(0.5))
        .inOrder();
    assertThat(plusEachKind(new Real(1)))
        .containsExactly(new Real(3), new Real(1.5), new Real(1.25))
        .inOrder();
  }

  @Test
  void theOldCompositionStillPromisesAnExactSum() {
    Exact sum = new ComposedExactArithmetic().add(Ratio.of(1, -3), Ratio.of(4, 3));

    assertThat(sum).isEqualTo(Whole.of(1));
  }

  @Test
  void aRatioRefusesAZeroDenominator() {
    assertThrows(ArithmeticException.class, () -> Ratio.of(1, 0));
  }
}
