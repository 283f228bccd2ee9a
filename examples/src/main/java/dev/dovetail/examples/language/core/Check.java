package dev.dovetail.examples.language.core;

/** The operation that finds the type of an expression, or throws {@link ProgramException}. */
public interface Check {
  Type type(Scope<Type> types);

  default void expect(Type expected, Scope<Type> types) {
    Type found = type(types);
    if (!found.equals(expected)) {
      throw new ProgramException("type error: expected " + expected + " but found " + found);
    }
  }
}
