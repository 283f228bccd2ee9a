package dev.dovetail.runtime.support;

import dev.dovetail.runtime.TreeNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated nodes of a sort that extends {@link TreeNode}.
 *
 * <p>Each algorithm recurses through the generated methods, which is fastest, and counts its depth.
 * At {@link #DEEPEST_CALL} it goes on with a stack of its own.
 *
 * @param <E> the sort
 */
@SuppressWarnings("exports")
public abstract class TreeBase<E> extends PrintedNode implements TreeNode<E> {
  static final int DEEPEST_CALL = 200;

  private static final int TAG_BITS = 6;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;

  /**
   * The tag in the low bits, and above them the hash code, which is zero until it is computed. They
   * share a field to keep nodes small. Either can be found again, so threads may race on it.
   */
  private int tagAndHash;

  /** For generated subclasses. */
  protected TreeBase() {}

  /** Returns the constructor that made this node. */
  protected abstract NodeKind kind$();

  /** Returns one of the constructor's arguments. */
  public abstract @Nullable Object argument$(int index);

  /**
   * Returns whether the node's constructor has the declaration, such as {@code app.Num.lit(int)}.
   *
   * @param language a composed object whose class must have made the node, or null for any
   */
  public abstract boolean matches$(String declaration, @Nullable Object language);

  /** Does the second half of {@link #matches$}. */
  protected final boolean belongsTo$(@Nullable Object language) {
    return language == null || kind$().language().isSpokenBy(language);
  }

  /**
   * Returns a number from 1 to 63 that follows from the constructor's name, with no virtual call.
   */
  public final int tag$() {
    int tag = tagAndHash & TAG_MASK;
    return tag != 0 ? tag : kind$().tag();
  }

  /** Called by the node's constructor. Deserialization skips it. */
  protected final void setTag$(int tag) {
    tagAndHash = tag;
  }

  /** Zero if the hash code is not computed yet. */
  final int knownHash$() {
    return tagAndHash >>> TAG_BITS;
  }

  /** Pushes the arguments that can hold nodes, last first. */
  protected void push$(ChildStack stack) {}

  /** Maps the arguments that can hold nodes, in order, and makes the node anew if any changed. */
  protected Object map$(ChildMapper mapper, int depth) {
    return this;
  }

  /**
   * Compares by constructor and arguments. A class that is its constructor's only one does so
   * faster.
   */
  @SuppressWarnings("ReferenceEquality") // Overloaded constructors have kinds that look alike.
  protected boolean equal$(@Nullable Object other, Equality equality, int depth) {
    return other instanceof TreeBase<?> that
        && kind$() == that.kind$()
        && equality.same(this, arguments$(), that.arguments$(), depth);
  }

  /** Computes a hash code that agrees with {@link #equal$}, and keeps it. */
  protected int hash$(int depth) {
    return keepHash$(31 * name$().hashCode() + hashOf$(arguments$(), depth));
  }

  /** Returns the hash code of an argument that can hold nodes or arrays. */
  protected final int hashOf$(@Nullable Object argument, int depth) {
    return Hashing.of(this, argument, depth);
  }

  /** Spreads the combined hash codes of the arguments, and keeps the result. */
  protected final int keepHash$(int combined) {
    int hash = Math.max(1, ((combined ^ (combined >>> 15)) * 0x9E3779B1) >>> TAG_BITS);
    tagAndHash = (hash << TAG_BITS) | (tagAndHash & TAG_MASK);
    return hash;
  }

  /** Returns the stored values, or null if the sort has none. */
  protected @Nullable Object @Nullable [] stored$() {
    return null;
  }

  /** Takes over the stored values of another node of this sort. */
  protected void restore$(@Nullable Object[] values) {}

  /** Called by the constructor of a node that has stored values. */
  protected final void born$() {
    Remaking.noteBirth(this);
  }

  /** Makes this node anew, where it has stored values or its constructor has checked exceptions. */
  protected final Object remake$(Remake constructor) {
    return Remaking.remake(this, constructor);
  }

  @Override
  protected final String name$() {
    return kind$().name();
  }

  @Override
  protected final @Nullable Object[] arguments$() {
    @Nullable Object[] arguments = new Object[kind$().arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument$(i);
    }
    return arguments;
  }

  @Override
  protected final Holders holders$() {
    return kind$().language().holders();
  }

  @Override
  public final String constructorName() {
    return name$();
  }

  @Override
  public final List<Object> arguments() {
    return Collections.unmodifiableList(Arrays.asList(arguments$()));
  }

  @Override
  public final List<TreeNode<?>> children() {
    ChildStack stack = ChildStack.below(this);
    List<TreeNode<?>> children = new ArrayList<>(stack.size());
    while (stack.size() > 0) {
      children.add((TreeNode<?>) stack.pop());
    }
    return Collections.unmodifiableList(children);
  }

  @Override
  public final <T> List<T> children(Class<T> type) {
    Objects.requireNonNull(type, "type");
    ChildStack stack = ChildStack.below(this);
    List<T> nearest = new ArrayList<>(stack.size());
    while (stack.size() > 0) {
      Object node = stack.pop();
      if (type.isInstance(node)) {
        nearest.add(type.cast(node));
      } else {
        stack.pushChildren(node);
      }
    }
    return Collections.unmodifiableList(nearest);
  }

  @Override
  public final Stream<TreeNode<?>> walk() {
    return StreamSupport.stream(new Walk(this), false);
  }

  @Override
  @SuppressWarnings("unchecked") // A constructor returns its own sort.
  public final E mapChildren(UnaryOperator<E> f) {
    return (E) map$(Rewriter.ofNearest(kind$().sort(), f), 0);
  }

  @Override
  @SuppressWarnings("unchecked") // The rule returns the sort that it is given.
  public final E rewrite(UnaryOperator<E> rule) {
    return (E) Rewriter.ofAll(kind$().sort(), rule).rewrite(this, 0);
  }

  @Override
  @SuppressWarnings("unchecked") // The rule returns the sort that it is given.
  public final <S> E rewrite(Class<S> sort, UnaryOperator<S> rule) {
    kind$().language().requireSort(sort);
    return (E) Rewriter.ofAll(sort, rule).rewrite(this, 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof TreeBase<?> && Equality.of(this, other));
  }

  @Override
  public int hashCode() {
    int known = knownHash$();
    return known != 0 ? known : hash$(0);
  }
}
