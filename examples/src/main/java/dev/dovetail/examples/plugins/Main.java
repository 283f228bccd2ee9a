package dev.dovetail.examples.plugins;

import dev.dovetail.examples.algebras.Expression;
import dev.dovetail.runtime.MergeException;
import java.util.ServiceLoader;

/** Builds a language from the extensions on the class path, and uses it. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    try {
      Language language = Language.of(ServiceLoader.load(Extension.class));
      Expression tree = language.add(language.negate(language.number(2)), language.number(5));
      System.out.println(tree.print() + " = " + tree.eval());
    } catch (MergeException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}
