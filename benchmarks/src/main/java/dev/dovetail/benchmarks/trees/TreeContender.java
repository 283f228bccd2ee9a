package dev.dovetail.benchmarks.trees;

import static dev.dovetail.benchmarks.trees.TreeContender.ALGEBRAS;
import static dev.dovetail.benchmarks.trees.TreeContender.CASES;
import static dev.dovetail.benchmarks.trees.TreeContender.CASES_AMONG_OTHERS;
import static dev.dovetail.benchmarks.trees.TreeContender.CLASSES;
import static dev.dovetail.benchmarks.trees.TreeContender.PAIR_COMBINATOR;
import static dev.dovetail.benchmarks.trees.TreeContender.SEALED_MATCH;
import static dev.dovetail.benchmarks.trees.TreeContender.STATEFUL_CASES;
import static dev.dovetail.benchmarks.trees.TreeContender.STATEFUL_CLASSES;
import static dev.dovetail.benchmarks.trees.TreeContender.VISITOR;

/** The ways to write the language. */
public enum TreeContender {
  CASES,
  /** The cases, in a JVM where another language implements the same operations. */
  CASES_AMONG_OTHERS,
  /** The cases, on a sort that is a {@code TreeNode}. */
  DATA_CASES,
  CLASSES,
  VISITOR,
  SEALED_MATCH,
  ALGEBRAS,
  PAIR_COMBINATOR,
  STATEFUL_CASES,
  STATEFUL_CLASSES;

  Language<?> language() {
    return switch (this) {
      case CASES -> new Language<>(new ComposedCases_Stateless(), Exp::eval, Exp::depth);
      case CASES_AMONG_OTHERS -> {
        STATEFUL_CASES.language().build(new Blueprint(1, 0));
        yield CASES.language();
      }
      case DATA_CASES -> new Language<>(new ComposedCases_AsData(), Exp::eval, Exp::depth);
      case CLASSES -> new Language<>(new NodeClasses(), Node::eval, Node::depth);
      case VISITOR -> new Language<>(new Visitors(), Visitors::eval, Visitors::depth);
      case SEALED_MATCH ->
          new Language<>(new SealedRecords(), SealedRecords::eval, SealedRecords::depth);
      case ALGEBRAS -> new Language<>(new ComposedAlgebras_Merged(), Exp::eval, Exp::depth);
      case PAIR_COMBINATOR ->
          new Language<>(
              new PairAlgebra<>(new Algebras.EvalAlgebra(), new Algebras.DepthAlgebra()),
              pair -> pair.first().eval(),
              pair -> pair.second().depth());
      case STATEFUL_CASES -> new Language<>(new ComposedCases_Stateful(), Exp::eval, Exp::depth);
      case STATEFUL_CLASSES -> new Language<>(new CountingNodeClasses(), Node::eval, Node::depth);
    };
  }
}
