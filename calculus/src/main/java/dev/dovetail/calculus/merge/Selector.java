package dev.dovetail.calculus.merge;

import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.Method;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names methods as a user does: {@code m} for every overload, {@code m(int, String)} for one. A
 * parameter type may be written with or without its package and its type arguments.
 */
public record Selector(String name, @Nullable List<String> parameters) {
  public static Selector parse(String text) {
    String compact = text.replaceAll("\\s+", "");
    int open = compact.indexOf('(');
    if (open < 0 || !compact.endsWith(")")) {
      return new Selector(text.strip(), null);
    }
    String list = withoutTypeArguments(compact.substring(open + 1, compact.length() - 1));
    return new Selector(
        compact.substring(0, open),
        list.isEmpty() ? List.of() : List.of(list.replace("...", "[]").split(",", -1)));
  }

  private static String withoutTypeArguments(String types) {
    StringBuilder kept = new StringBuilder();
    int depth = 0;
    for (int i = 0; i < types.length(); i++) {
      char next = types.charAt(i);
      depth += next == '<' ? 1 : 0;
      if (depth == 0) {
        kept.append(next);
      }
      depth -= next == '>' ? 1 : 0;
    }
    return kept.toString();
  }

  public boolean matches(Offer offer) {
    return matches(offer.name(), offer.method())
        || (name.equals(offer.name()) && matches(offer.parameterTypes()));
  }

  /** Whether it names the method, by its types as a member or as declared. */
  public boolean matches(String methodName, Method method) {
    if (!name.equals(methodName)) {
      return false;
    }
    return matches(method.parameterTypes())
        || matches(method.origin().declaration().parameterTypes());
  }

  private boolean matches(List<JavaType> types) {
    List<String> written = parameters;
    return written == null
        || (written.size() == types.size()
            && IntStream.range(0, types.size())
                .allMatch(i -> spells(written.get(i), types.get(i))));
  }

  private static boolean spells(String text, JavaType type) {
    if (type instanceof Array array) {
      return text.endsWith("[]") && spells(text.substring(0, text.length() - 2), array.component());
    } else if (type instanceof Declared declared) {
      return ("." + declared.declaration().name()).endsWith("." + text);
    }
    return text.equals(type.toString())
        || (type instanceof Variable && spells(text, type.erasure()));
  }
}
