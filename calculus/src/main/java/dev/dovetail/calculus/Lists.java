package dev.dovetail.calculus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One-step streams as plain loops, for code that runs on every method. A compiler's JVM is cold and
 * these lists are short, so setting up a stream costs many times the work itself.
 */
public final class Lists {
  private Lists() {}

  public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> change) {
    if (items.isEmpty()) {
      return List.of();
    }
    List<R> changed = new ArrayList<>(items.size());
    for (T item : items) {
      changed.add(change.apply(item));
    }
    return List.copyOf(changed);
  }

  public static <T, R> List<R> flatMap(
      Collection<T> items, Function<? super T, ? extends Collection<? extends R>> change) {
    if (items.size() <= 1) {
      return items.isEmpty() ? List.of() : List.copyOf(change.apply(items.iterator().next()));
    }
    List<R> changed = new ArrayList<>();
    for (T item : items) {
      changed.addAll(change.apply(item));
    }
    return List.copyOf(changed);
  }

  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
    if (items.isEmpty()) {
      return List.of();
    }
    List<T> kept = new ArrayList<>();
    for (T item : items) {
      if (test.test(item)) {
        kept.add(item);
      }
    }
    return List.copyOf(kept);
  }

  public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
    for (T item : items) {
      if (test.test(item)) {
        return true;
      }
    }
    return false;
  }

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return List.copyOf(both);
  }
}
