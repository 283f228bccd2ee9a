package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The annotations on a type or a declaration. They ride along to generated source and play no part
 * in any rule, so all instances are equal: {@code @Nullable String} is the type {@code String}.
 */
public record Annotations(List<Use> uses) {
  public static final Annotations NONE = new Annotations(List.of());

  /** One annotation, with the values that are written in it. */
  public record Use(JavaClass declaration, Map<String, ElementValue> values)
      implements ElementValue {
    public QualifiedName type() {
      return declaration.name();
    }

    @Override
    public List<ElementValue> children() {
      return List.copyOf(values.values());
    }
  }

  public boolean isEmpty() {
    return uses.isEmpty();
  }

  public Annotations filter(Predicate<Use> test) {
    return uses.isEmpty() ? this : new Annotations(Lists.filter(uses, test));
  }

  public boolean has(String canonicalName) {
    return Lists.any(uses, use -> use.type().is(canonicalName));
  }

  /** These, and those of {@code others} that are not among them. */
  public Annotations and(Annotations others) {
    Stream<Use> added = others.uses.stream().filter(use -> !has(use.type().toString()));
    return new Annotations(Stream.concat(uses.stream(), added).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Annotations;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}
