package dev.dovetail.runtime.support;

/** One constructor of one composition class. */
public final class NodeKind {
  private final TreeLanguage language;
  private final Class<?> sort;
  private final String name;
  private final String[] declarations;

  /** Describes a constructor, with each declaration of it, such as {@code app.Num.lit(int)}. */
  public NodeKind(TreeLanguage language, Class<?> sort, String name, String... declarations) {
    this.language = language;
    this.sort = sort;
    this.name = name;
    this.declarations = declarations.clone();
  }

  /** Returns the name of the constructor. */
  public String name() {
    return name;
  }

  /** Returns whether the constructor has that declaration. */
  public boolean isDeclaredAs(String declaration) {
    for (String own : declarations) {
      if (own.equals(declaration)) {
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
