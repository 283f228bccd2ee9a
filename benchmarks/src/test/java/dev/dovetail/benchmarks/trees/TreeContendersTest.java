package dev.dovetail.benchmarks.trees;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeContendersTest {
  @ParameterizedTest
  @EnumSource
  void computesAKnownExpression(TreeContender contender) {
    Language.Tree<?> tree = example(contender.language());
    assertThat(tree.depth()).isEqualTo(4);
    // With state, each result in turn gains 0 to 7: ((7 + 3 + 2) * (8 - (-7 + 5) + 6)) + 7.
    assertThat(tree.eval()).isEqualTo(isStateful(contender) ? 199 : 72);
  }

  private static <E> Language.Tree<E> example(Language<E> language) {
    Arithmetic<E> f = language.factory();
    return new Language.Tree<>(
        language, f.mul(f.add(f.lit(7), f.lit(2)), f.sub(f.lit(5), f.neg(f.lit(3)))));
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTheClassesOnRandomTrees(TreeContender contender) {
    TreeContender reference =
        isStateful(contender) ? TreeContender.STATEFUL_CLASSES : TreeContender.CLASSES;
    for (int nodes : List.of(1, 100, 30_000, 1_000_000)) {
      assertWithMessage("%s nodes", nodes)
          .that(answers(contender, nodes))
          .isEqualTo(answers(reference, nodes));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 30_000})
  void aBlueprintHasExactlyItsSize(int nodes) {
    Arithmetic<Integer> size =
        new Arithmetic<>() {
          @Override
          public Integer lit(int value) {
            return 1;
          }

          @Override
          public Integer neg(Integer operand) {
            return 1 + operand;
          }

          @Override
          public Integer add(Integer left, Integer right) {
            return 1 + left + right;
          }

          @Override
          public Integer sub(Integer left, Integer right) {
            return 1 + left + right;
          }

          @Override
          public Integer mul(Integer left, Integer right) {
            return 1 + left + right;
          }
        };
    assertThat(new Blueprint(nodes, 1).build(size)).isEqualTo(nodes);
  }

  private static boolean isStateful(TreeContender contender) {
    return contender == TreeContender.STATEFUL_CASES || contender == TreeContender.STATEFUL_CLASSES;
  }

  private static List<Integer> answers(TreeContender contender, int nodes) {
    EvaluateBenchmark benchmark = new EvaluateBenchmark();
    benchmark.contender = contender;
    benchmark.nodes = nodes;
    benchmark.setUp();
    Language.Tree<?> built = benchmark.newTree();
    return List.of(benchmark.evaluate(), benchmark.evaluate(), built.eval(), built.depth());
  }
}
