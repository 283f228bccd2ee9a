package dev.dovetail.calculus.merge;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Calculus;
import java.util.List;
import java.util.function.Predicate;

/**
 * What {@code without}, {@code minus} and {@code rename} do to a merge, as attributes of a part and
 * as methods at run time.
 */
public record Adjustments(List<String> without, List<JavaClass> minus, List<Renaming> renamings) {
  public static final Adjustments NONE = new Adjustments(List.of(), List.of(), List.of());

  /** Offers the methods that {@code from} selects as {@code to}. */
  public record Renaming(String from, String to) {
    public boolean givesIdentifier() {
      return to.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
    }
  }

  public Merged applyTo(Calculus calculus, Merged offered) {
    List<Selector> leftOut = Lists.map(without, Selector::parse);
    Merged merged =
        offered.without(offer -> Lists.any(leftOut, selector -> selector.matches(offer)));
    for (JavaClass removed : minus) {
      merged = merged.minus(calculus, removed);
    }
    return merged.renamed(offer -> newName(offer.name(), selector -> selector.matches(offer)));
  }

  /** The name that these give to a method that is known by {@code name} so far. */
  public String newName(String name, Method method) {
    return newName(name, selector -> selector.matches(name, method));
  }

  private String newName(String name, Predicate<Selector> matches) {
    for (Renaming renaming : renamings) {
      if (matches.test(Selector.parse(renaming.from()))) {
        return renaming.to();
      }
    }
    return name;
  }
}
