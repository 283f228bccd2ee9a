package dev.dovetail.runtime.support;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands a changed node's stored values to the node that replaces it.
 *
 * <p>Glue may return a node that exists already, such as a child or an interned one. That keeps its
 * own values, so the nodes that are made during the call are noted.
 */
final class Remaking {
  private static final ThreadLocal<@Nullable List<TreeBase<?>>> BORN = new ThreadLocal<>();

  private Remaking() {}

  static void noteBirth(TreeBase<?> node) {
    List<TreeBase<?>> born = BORN.get();
    if (born != null) {
      born.add(node);
    }
  }

  static Object remake(TreeBase<?> old, Remake constructor) {
    List<TreeBase<?>> outer = BORN.get();
    List<TreeBase<?>> born = outer != null ? outer : new ArrayList<>();
    int first = born.size();
    BORN.set(born);
    try {
      Object made = constructor.make();
      @Nullable Object[] stored = old.stored$();
      for (TreeBase<?> node : born.subList(first, born.size())) {
        if (node == made && stored != null && node.kind$().sort() == old.kind$().sort()) {
          node.restore$(stored);
        }
      }
      return made;
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new UndeclaredThrowableException(
          checked, "The constructor " + old.name$() + " threw while a tree was rewritten");
    } finally {
      BORN.set(outer);
    }
  }
}
