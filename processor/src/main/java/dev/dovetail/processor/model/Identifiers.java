package dev.dovetail.processor.model;

import java.util.Locale;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** Makes names from names, the same in every locale. */
public final class Identifiers {
  private Identifiers() {}

  public static String capitalized(String name) {
    int end = name.offsetByCodePoints(0, 1);
    return name.substring(0, end).toUpperCase(Locale.ROOT) + name.substring(end);
  }

  /** {@code EvalNum} gives {@code evalNum}, and {@code URLCache} gives {@code urlCache}. */
  public static String uncapitalized(String name) {
    int end = 0;
    while (end < name.length() && Character.isUpperCase(name.charAt(end))) {
      end++;
    }
    end = end > 1 && end < name.length() && Character.isLowerCase(name.charAt(end)) ? end - 1 : end;
    return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
  }

  /** {@code evalNum} gives {@code EVAL_NUM}. */
  public static String constant(String name) {
    return name.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
  }

  /** The wish if it is free and no keyword, else the wish with the first number that is. */
  public static String fresh(String wish, Predicate<String> isTaken) {
    String name = wish;
    for (int number = 2; isTaken.test(name) || SourceVersion.isKeyword(name); number++) {
      name = wish + number;
    }
    return name;
  }
}
