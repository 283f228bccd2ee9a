package dev.dovetail.examples.lox;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.Problems;
import dev.dovetail.examples.lox.core.Unit;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;

class FoldingTest {
  private static final Name X = new Name("x", 1);

  private final Extended lox =
      new ComposedExtended(new PrintWriter(Writer.nullWriter()), Extended.Expression.class);

  @Test
  void foldsOperatorsOnLiteralsAndKeepsTheRest() {
    Extended.Expression six = lox.group(lox.multiply(lox.literal(2.0), lox.literal(3.0), 1));
    assertThat(folded(lox.add(lox.variable(X), six, 1)))
        .isEqualTo(lox.print(lox.add(lox.variable(X), lox.literal(6.0), 1)));
    assertThat(folded(lox.not(lox.less(six, six, 1)))).isEqualTo(lox.print(lox.literal(true)));
  }

  @Test
  void keepsWhatFailsOrHasAnEffect() {
    for (Extended.Expression kept :
        List.of(lox.negate(lox.literal("a"), 1), lox.assign(X, lox.literal(1.0)))) {
      assertThat(folded(kept)).isEqualTo(lox.print(kept));
    }
  }

  private Statement folded(Extended.Expression value) {
    return lox.prepare(new Unit<>(1, lox.print(value), 0), new Problems()).statement();
  }
}
