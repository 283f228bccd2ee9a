package dev.dovetail.benchmarks.trees;

import java.util.function.ToIntFunction;

/** How one contender makes nodes of type {@code E}, and runs each operation on a root. */
record Language<E>(Arithmetic<E> factory, ToIntFunction<E> eval, ToIntFunction<E> depth) {
  Tree<E> build(Blueprint blueprint) {
    return new Tree<>(this, blueprint.build(factory));
  }

  record Tree<E>(Language<E> language, E root) {
    int eval() {
      return language.eval.applyAsInt(root);
    }

    int depth() {
      return language.depth.applyAsInt(root);
    }
  }
}
