package dev.dovetail.examples.language;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.Compose;
import dev.dovetail.Operation;
import dev.dovetail.Signature;
import dev.dovetail.examples.language.booleans.Booleans;
import dev.dovetail.examples.language.booleans.EvalBooleans;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.fold.Fold;
import dev.dovetail.examples.language.fold.FoldConstants;
import dev.dovetail.examples.language.free.FindFreeVariables;
import dev.dovetail.examples.language.free.FreeVariables;
import dev.dovetail.examples.language.numbers.EvalNumbers;
import dev.dovetail.examples.language.numbers.Numbers;
import dev.dovetail.examples.language.variables.EvalVariables;
import dev.dovetail.examples.language.variables.Variables;
import dev.dovetail.runtime.TreeNode;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A feature that the two passes have never heard of. */
class NewSignatureTest {
  @Signature
  interface Tuples<E> {
    E tuple(List<E> items);
  }

  @Operation(of = Eval.class, over = Tuples.class)
  static class EvalTuples {
    Object tuple(List<Eval> items, Scope<Object> values) {
      return items.stream().map(item -> item.eval(values)).toList();
    }
  }

  interface Term extends Eval, FreeVariables, Fold<Term>, TreeNode<Term> {}

  @Compose({
    EvalNumbers.class,
    EvalBooleans.class,
    EvalVariables.class,
    EvalTuples.class,
    FindFreeVariables.class,
    FoldConstants.class
  })
  interface Terms extends Numbers<Term>, Booleans<Term>, Variables<Term>, Tuples<Term> {}

  @Test
  void thePassesLookInsideIt() {
    Terms terms = new ComposedNewSignatureTest_Terms();
    Term pair =
        terms.tuple(List.of(terms.add(terms.number(1), terms.number(2)), terms.variable("x")));
    assertThat(pair.freeVariables()).containsExactly("x");
    assertThat(pair.fold()).isEqualTo(terms.tuple(List.of(terms.number(3), terms.variable("x"))));
  }
}
