package dev.dovetail.runtime.support;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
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
  private static final List<String> OF_OBJECT = List.of("equals", "hashCode", "toString");

  /**
   * Describes the record as it is now: its library may have changed since the language was
   * compiled.
   */
  static RecordHolder of(
      Class<?> type,
      List<String> components,
      List<String> writtenAsFinal,
      Function<Object, @Nullable Object[]> read,
      Function<@Nullable Object[], ?> make) {
    String name = type.getSimpleName();
    if (type.getRecordComponents().length != components.size()) {
      return new RecordHolder(
          name,
          components,
          OF_OBJECT,
          read,
          parts -> {
            throw new IllegalStateException(
                "The record "
                    + name
                    + " has changed its components: compile the composition again");
          });
    }
    List<String> written = new ArrayList<>(writtenAsFinal);
    // The compiler's own versions are final.
    for (java.lang.reflect.Method method : type.getDeclaredMethods()) {
      boolean overrides =
          method.getName().equals("equals")
              ? Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class})
              : method.getParameterCount() == 0;
      if (overrides
          && OF_OBJECT.contains(method.getName())
          && !Modifier.isFinal(method.getModifiers())) {
        written.add(method.getName());
      }
    }
    return new RecordHolder(name, components, written, read, make);
  }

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
