package dev.dovetail.examples.language.fold;

/** The operation that stands in for {@code instanceof}, since nodes have no classes to name. */
public interface Literal {
  boolean isLiteral();
}
