package dev.dovetail.benchmarks.trees;

import dev.dovetail.benchmarks.trees.SealedRecords.Add;
import dev.dovetail.benchmarks.trees.SealedRecords.Lit;
import dev.dovetail.benchmarks.trees.SealedRecords.Mul;
import dev.dovetail.benchmarks.trees.SealedRecords.Neg;
import dev.dovetail.benchmarks.trees.SealedRecords.Sub;
import dev.dovetail.benchmarks.trees.SealedRecords.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;

/** By hand, on sealed records: a recursive fold that shares what it leaves, and an iterator. */
@SuppressWarnings("ReferenceEquality")
record RecordData(Term root) implements DataTree {
  @Override
  public DataTree fold() {
    return new RecordData(folded(root));
  }

  private static Term folded(Term term) {
    if (term instanceof Neg neg) {
      Term operand = folded(neg.operand());
      return operand == neg.operand() ? neg : new Neg(operand);
    }
    if (term instanceof Add add) {
      Term left = folded(add.left());
      Term right = folded(add.right());
      if (left instanceof Lit first && right instanceof Lit second) {
        return new Lit(first.value() + second.value());
      }
      return left == add.left() && right == add.right() ? add : new Add(left, right);
    }
    if (term instanceof Sub sub) {
      Term left = folded(sub.left());
      Term right = folded(sub.right());
      return left == sub.left() && right == sub.right() ? sub : new Sub(left, right);
    }
    if (term instanceof Mul mul) {
      Term left = folded(mul.left());
      Term right = folded(mul.right());
      if (left instanceof Lit first && right instanceof Lit second) {
        return new Lit(first.value() * second.value());
      }
      return left == mul.left() && right == mul.right() ? mul : new Mul(left, right);
    }
    return term;
  }

  @Override
  public long descendants() {
    long count = 0;
    for (Iterator<Term> terms = new ParentsFirst(root); terms.hasNext(); ) {
      if (terms.next() != root) {
        count++;
      }
    }
    return count;
  }

  @Override
  public int eval() {
    return SealedRecords.eval(root);
  }

  private static final class ParentsFirst implements Iterator<Term> {
    private final Deque<Term> pending = new ArrayDeque<>();

    ParentsFirst(Term root) {
      pending.push(root);
    }

    @Override
    public boolean hasNext() {
      return !pending.isEmpty();
    }

    @Override
    public Term next() {
      Term term = pending.pop();
      if (term instanceof Neg neg) {
        pending.push(neg.operand());
      } else if (term instanceof Add add) {
        push(add.left(), add.right());
      } else if (term instanceof Sub sub) {
        push(sub.left(), sub.right());
      } else if (term instanceof Mul mul) {
        push(mul.left(), mul.right());
      }
      return term;
    }

    private void push(Term left, Term right) {
      pending.push(right);
      pending.push(left);
    }
  }
}
