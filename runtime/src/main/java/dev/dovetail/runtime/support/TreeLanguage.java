package dev.dovetail.runtime.support;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** What the tree nodes of one composition class share. */
public final class TreeLanguage {
  private final Class<?> composition;
  private final Holders holders;
  private final List<Class<?>> sorts;

  /** Describes a generated class, with the sorts of it that extend {@code TreeNode}. */
  public TreeLanguage(Class<?> composition, Holders holders, Class<?>... sorts) {
    this.composition = composition;
    this.holders = holders;
    this.sorts = List.of(sorts);
  }

  Holders holders() {
    return holders;
  }

  /** Whether the object is this composition, or one of the views that are nested in its class. */
  boolean isSpokenBy(Object language) {
    return composition.isInstance(language) || language.getClass().getNestHost() == composition;
  }

  void requireSort(Class<?> sort) {
    if (!sorts.contains(Objects.requireNonNull(sort, "sort"))) {
      throw new IllegalArgumentException(
          "%s is no sort of %s that extends TreeNode. Rewrite one of: %s"
              .formatted(
                  sort.getSimpleName(),
                  composition.getSimpleName(),
                  sorts.stream().map(Class::getSimpleName).collect(Collectors.joining(", "))));
    }
  }
}
