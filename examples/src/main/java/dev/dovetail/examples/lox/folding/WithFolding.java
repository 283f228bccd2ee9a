package dev.dovetail.examples.lox.folding;

import dev.dovetail.Compose;
import dev.dovetail.Operation;
import dev.dovetail.Otherwise;
import dev.dovetail.Self;
import dev.dovetail.Super;
import dev.dovetail.Trait;
import dev.dovetail.examples.lox.arithmetic.Arithmetic;
import dev.dovetail.examples.lox.basics.Basics;
import dev.dovetail.examples.lox.basics.BasicsPattern;
import dev.dovetail.examples.lox.core.Evaluate;
import dev.dovetail.examples.lox.core.Frame;
import dev.dovetail.examples.lox.core.Passes;
import dev.dovetail.examples.lox.core.Problems;
import dev.dovetail.examples.lox.core.RunError;
import dev.dovetail.examples.lox.core.Unit;
import dev.dovetail.examples.lox.logic.Logic;
import dev.dovetail.runtime.TreeNode;

/** The pass that replaces an operator on literals by its value. */
@Trait
@Compose({WithFolding.Operators.class, WithFolding.Groups.class, WithFolding.Pass.class})
public interface WithFolding<E extends Evaluate & Purity & TreeNode<E>, S extends TreeNode<S>>
    extends Basics<E, S> {
  @Operation(
      of = Purity.class,
      over = {Arithmetic.class, Logic.class})
  class Operators {
    @Otherwise
    public boolean any() {
      return true;
    }
  }

  @Operation(of = Purity.class, over = Basics.class, sort = "E")
  class Groups {
    public boolean group(Purity inner) {
      return true;
    }

    @Otherwise(open = true)
    public boolean any() {
      return false;
    }
  }

  @Trait
  abstract class Pass<E extends Evaluate & Purity & TreeNode<E>, S extends TreeNode<S>>
      implements Passes<S> {
    private final Class<E> expressions;

    protected Pass(Class<E> expressions) {
      this.expressions = expressions;
    }

    @Self
    protected abstract Basics<E, S> basics();

    @Super("prepare")
    protected abstract Unit<S> earlierPasses(Unit<S> unit, Problems problems);

    /** A node that is made anew keeps its slot, so this may follow resolution. */
    @Override
    public Unit<S> prepare(Unit<S> unit, Problems problems) {
      Unit<S> earlier = earlierPasses(unit, problems);
      return new Unit<>(
          earlier.line(), earlier.statement().rewrite(expressions, this::fold), earlier.slots());
    }

    private E fold(E node) {
      if (!node.isPure() || !node.children().stream().allMatch(this::isLiteral)) {
        return node;
      }
      try {
        return basics().literal(node.evaluate(new Frame(0, 0)));
      } catch (RunError e) {
        // It is an error only if the script gets there.
        return node;
      }
    }

    private boolean isLiteral(TreeNode<?> node) {
      return BasicsPattern.of(basics(), node) instanceof BasicsPattern.Literal<E, S>;
    }
  }
}
