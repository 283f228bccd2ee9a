package dev.dovetail.runtime.support;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A user's record that holds nodes.
 *
 * @param written which of {@code equals}, {@code hashCode} and {@code toString} the user wrote
 */
record RecordHolder(
    String name,
    List<String> components,
    List<String> written,
    Function<Object, @Nullable Object[]> read,
    Function<@Nullable Object[], ?> make)
    implements Holder {
  @Override
  public @Nullable Object[] parts(Object value) {
    return read.apply(value);
  }

  @Override
  public Object with(Object old, @Nullable Object[] parts) {
    return make.apply(parts);
  }

  boolean comparesItself() {
    return written.contains("equals");
  }

  /** A hash code of the components could disagree with the user's {@code equals}. */
  boolean hashesItself() {
    return written.contains("hashCode") || comparesItself();
  }

  boolean printsItself() {
    return written.contains("toString");
  }
}
