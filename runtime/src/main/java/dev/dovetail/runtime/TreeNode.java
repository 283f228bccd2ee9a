package dev.dovetail.runtime;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Makes the nodes of a sort data: they compare by content, and can be walked, rewritten and
 * matched.
 *
 * <pre>{@code
 * interface Exp extends Eval, TreeNode<Exp> {}
 * }</pre>
 *
 * <p>Two nodes are equal when one composition class made them with the same constructor and equal
 * arguments, arrays by content, unless a part gives {@code equals}. A node computes its hash code
 * once, so do not change a container after passing it to a constructor.
 *
 * <p>Children are found in arrays, lists, sets, the values of maps, optionals and records, nested
 * to any depth. No method here takes stack in proportion to the depth of the tree.
 *
 * <p>Generated nodes override every method. The defaults describe a leaf, which is what an object
 * of any other class is in a tree.
 *
 * @param <E> the sort itself
 */
public interface TreeNode<E> {
  /**
   * Names what made this node.
   *
   * <pre>{@code lang.lit(1).constructorName()   // "lit" }</pre>
   *
   * @return the name of the constructor
   */
  default String constructorName() {
    return getClass().getSimpleName();
  }

  /**
   * Gives what the constructor took.
   *
   * <pre>{@code lang.let("x", one, body).arguments()   // ["x", one, body] }</pre>
   *
   * @return the arguments in order, primitives boxed, as an unmodifiable list that may hold null
   */
  default List<Object> arguments() {
    return List.of();
  }

  /**
   * Gives the nodes among the arguments, of any sort.
   *
   * <pre>{@code lang.call(f, List.of(a, b)).children()   // [f, a, b] }</pre>
   *
   * @return the children in order, as an unmodifiable list
   */
  default List<TreeNode<?>> children() {
    return List.of();
  }

  /**
   * Gives the nearest nodes below this one that have a type, looking through the others.
   *
   * <pre>{@code block.children(Free.class).forEach(child -> names.addAll(child.free())); }</pre>
   *
   * @param <T> the type
   * @param type a sort, or an interface that sorts extend
   * @return the nodes in order, as an unmodifiable list
   */
  default <T> List<T> children(Class<T> type) {
    return List.of();
  }

  /**
   * Visits this node and all below it, parents first. A node is opened only when the stream gets
   * there.
   *
   * <pre>{@code tree.walk().anyMatch(node -> node.constructorName().equals("div")) }</pre>
   *
   * @return an ordered stream, with a shared subtree once for each place that it stands in
   */
  default Stream<TreeNode<?>> walk() {
    return Stream.of(this);
  }

  /**
   * Replaces the nearest nodes of this sort below this one.
   *
   * <pre>{@code sum.mapChildren(child -> lang.neg(child))   // add(neg(a), neg(b)) }</pre>
   *
   * @param f gives each one's replacement
   * @return this node if {@code f} changed nothing, else one made anew by the language
   * @throws NullPointerException if {@code f} returns null
   */
  @SuppressWarnings("unchecked") // E is the sort of this node.
  default E mapChildren(UnaryOperator<E> f) {
    return (E) this;
  }

  /**
   * Applies a rule once to each node of this sort, children first.
   *
   * <p>A node whose children changed is made anew by the language's constructor before the rule
   * sees it, and keeps its stored values. A subtree without changes stays the same object.
   *
   * <pre>{@code tree.rewrite(node -> node.equals(x) ? lang.lit(5) : node) }</pre>
   *
   * @param rule gives a node's replacement, or the node itself
   * @return the new tree
   * @throws NullPointerException if the rule returns null
   */
  @SuppressWarnings("unchecked") // E is the sort of this node.
  default E rewrite(UnaryOperator<E> rule) {
    return Objects.requireNonNull(rule.apply((E) this), "The rule returned null");
  }

  /**
   * Like {@link #rewrite(UnaryOperator)}, for the nodes of any sort.
   *
   * <pre>{@code statement.rewrite(Exp.class, exp -> exp.equals(x) ? lang.lit(5) : exp) }</pre>
   *
   * @param <S> the sort
   * @param sort a sort of this node's language that extends {@code TreeNode}
   * @param rule gives a node's replacement, or the node itself
   * @return the new tree
   * @throws IllegalArgumentException if the class is no such sort
   * @throws NullPointerException if the rule returns null
   */
  @SuppressWarnings("unchecked") // Where this node is an S, S and E are one sort.
  default <S> E rewrite(Class<S> sort, UnaryOperator<S> rule) {
    return sort.isInstance(this) ? rewrite((UnaryOperator<E>) rule) : (E) this;
  }
}
