package dev.dovetail.examples.algebras;

/** The second extension: a new operation. It knows nothing of {@link Negation}. */
public interface Print {
  String print();
}
