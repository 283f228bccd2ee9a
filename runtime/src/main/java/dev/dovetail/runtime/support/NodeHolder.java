package dev.dovetail.runtime.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A node, as the holder of those arguments that can hold nodes. */
enum NodeHolder implements Holder {
  INSTANCE;

  @Override
  public @Nullable Object[] parts(Object node) {
    List<@Nullable Object> parts = new ArrayList<>();
    map(
        node,
        argument -> {
          parts.add(argument);
          return argument;
        });
    return parts.toArray();
  }

  @Override
  public Object with(Object old, @Nullable Object[] parts) {
    Iterator<@Nullable Object> replacements = Arrays.asList(parts).iterator();
    return map(old, unused -> replacements.next());
  }

  private static Object map(Object node, UnaryOperator<@Nullable Object> replace) {
    ChildMapper mapper =
        new ChildMapper() {
          @Override
          public @Nullable Object map(TreeBase<?> owner, @Nullable Object argument, int depth) {
            return replace.apply(argument);
          }
        };
    return ((TreeBase<?>) node).map$(mapper, 0);
  }
}
