package dev.dovetail.runtime.support;

/** One constructor of one composition class. */
public final class NodeKind {
  private final TreeLanguage language;
  private final Class<?> sort;
  private final String name;
  private final String[] signatures;

  /** Describes a constructor, with the qualified names of the types that declare it. */
  public NodeKind(TreeLanguage language, Class<?> sort, String name, String... signatures) {
    this.language = language;
    this.sort = sort;
    this.name = name;
    this.signatures = signatures.clone();
  }

  /** Returns the name of the constructor. */
  public String name() {
    return name;
  }

  /** Returns whether the type of that qualified name declares the constructor. */
  public boolean isDeclaredBy(String signature) {
    for (String declaring : signatures) {
      if (declaring.equals(signature)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the constructor belongs to the composition class of that object. */
  public boolean isOf(Object composed) {
    return language.isSpokenBy(composed);
  }

  TreeLanguage language() {
    return language;
  }

  Class<?> sort() {
    return sort;
  }
}
