package dev.dovetail.examples.language.core;

/** What the variables in scope stand for: their values, or their types. Immutable. */
public interface Scope<T> {
  T lookUp(String name);

  static <T> Scope<T> empty() {
    return name -> {
      throw new ProgramException("unbound variable: " + name);
    };
  }

  default Scope<T> with(String name, T meaning) {
    return wanted -> wanted.equals(name) ? meaning : lookUp(wanted);
  }
}
