package dev.dovetail.examples.language.fold;

import dev.dovetail.Operation;
import dev.dovetail.Otherwise;
import dev.dovetail.Self;
import dev.dovetail.examples.language.booleans.Booleans;
import dev.dovetail.examples.language.booleans.BooleansPattern;
import dev.dovetail.examples.language.core.Eval;
import dev.dovetail.examples.language.core.ProgramException;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.numbers.Numbers;
import dev.dovetail.examples.language.numbers.NumbersPattern;
import dev.dovetail.runtime.TreeNode;

/**
 * A transformation: it rewrites numbers and truth values, inside whatever else the language comes
 * to have. It does no arithmetic of its own, since the bound on {@code E} lets it ask {@link Eval}.
 */
@Operation(of = Fold.class)
public abstract class FoldConstants<E extends TreeNode<E> & Eval> {
  @Self
  protected abstract Numbers<E> numbers();

  @Self
  protected abstract Booleans<E> booleans();

  @Otherwise(open = true)
  public E fold(@Self E tree) {
    return tree.rewrite(this::simplified);
  }

  /** The children are folded already. */
  private E simplified(E node) {
    if (BooleansPattern.of(node) instanceof BooleansPattern.IfElse<E> choice
        && BooleansPattern.of(choice.condition()) instanceof BooleansPattern.Bool<E> known) {
      return known.value() ? choice.then() : choice.otherwise();
    }
    return isArithmetic(node)
            && !isLiteral(node)
            && node.children().stream().allMatch(FoldConstants::isLiteral)
        ? computed(node)
        : node;
  }

  private E computed(E node) {
    try {
      Object value = node.eval(Scope.empty());
      return value instanceof Boolean truth
          ? booleans().bool(truth)
          : numbers().number((long) value);
    } catch (ProgramException e) {
      // 1 / 0 is a fault only if the program reaches it.
      return node;
    }
  }

  /** Another feature's node may have an effect, or a value that no literal spells. */
  private static boolean isArithmetic(TreeNode<?> node) {
    return !(NumbersPattern.of(node) instanceof NumbersPattern.Other
        && BooleansPattern.of(node) instanceof BooleansPattern.Other);
  }

  private static boolean isLiteral(TreeNode<?> node) {
    return isArithmetic(node) && node.children().isEmpty();
  }
}
