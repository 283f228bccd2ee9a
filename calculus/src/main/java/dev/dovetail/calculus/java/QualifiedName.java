package dev.dovetail.calculus.java;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The name of a class: its package, then the simple names from the outermost class inward. */
public record QualifiedName(String packageName, List<String> simpleNames) {
  public String simple() {
    return simpleNames.get(simpleNames.size() - 1);
  }

  /** The name as it is written inside its package, such as {@code Map.Entry}. */
  public String inPackage() {
    return String.join(".", simpleNames);
  }

  public boolean is(String canonical) {
    return canonical.endsWith(simple()) && canonical.equals(toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QualifiedName that
        && packageName.equals(that.packageName)
        && simpleNames.equals(that.simpleNames);
  }

  @Override
  public int hashCode() {
    return 31 * packageName.hashCode() + simpleNames.hashCode();
  }

  @Override
  public String toString() {
    return packageName.isEmpty() ? inPackage() : packageName + "." + inPackage();
  }
}
