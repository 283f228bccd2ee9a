package dev.dovetail.examples.algebras;

/** The language that we start from, as an object algebra: plain Java, with no annotation. */
public interface Arithmetic<E> {
  E number(int value);

  E add(E left, E right);
}
