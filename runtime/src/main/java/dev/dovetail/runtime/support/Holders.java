package dev.dovetail.runtime.support;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values that nodes are looked for in: the JDK's containers, and the records of a language. */
@SuppressWarnings("exports")
public final class Holders {
  /** The containers alone. */
  public static final Holders STANDARD = new Holders(Map.of());

  private final Map<Class<?>, RecordHolder> records;

  private Holders(Map<Class<?>, RecordHolder> records) {
    this.records = records;
  }

  /**
   * Returns these and one more record.
   *
   * @param components the names of its components
   * @param written those of {@code equals}, {@code hashCode} and {@code toString} that the user is
   *     known to have written as final
   * @param read gives its components
   * @param make calls its canonical constructor
   */
  public <R> Holders with(
      Class<R> type,
      List<String> components,
      List<String> written,
      Function<R, @Nullable Object[]> read,
      Function<@Nullable Object[], R> make) {
    Map<Class<?>, RecordHolder> all = new HashMap<>(records);
    all.put(
        type,
        RecordHolder.of(type, components, written, value -> read.apply(type.cast(value)), make));
    return new Holders(all);
  }

  /** How to look into the value; null for a node, and for a value that is opaque. */
  @Nullable Holder of(@Nullable Object value) {
    Holder record = value instanceof Record ? records.get(value.getClass()) : null;
    return record != null ? record : Container.of(value);
  }
}
