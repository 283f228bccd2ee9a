package dev.dovetail.runtime;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Read-only views that generated code passes as arguments. Programs have no need to call these.
 *
 * <p>No view copies. Each gives null for null, and keeps null elements. The form with a function
 * converts each element as it is read.
 *
 * <pre>{@code
 * List<Eval> children = Views.list(expressions);
 * }</pre>
 */
@SuppressWarnings("NullAway") // Null in, null out: a nullable result would burden every caller.
public final class Views {
  private Views() {}

  /** Sees a list at a wider element type. */
  public static <T> List<T> list(List<? extends T> source) {
    return source == null ? null : Collections.unmodifiableList(source);
  }

  /** Sees a list with its elements converted. */
  public static <S, T> List<T> list(List<S> source, Function<S, T> convert) {
    return source == null
        ? null
        : Collections.unmodifiableList(Converted.list(source, keepingNull(convert)));
  }

  /** Sees a set at a wider element type. */
  public static <T> Set<T> set(Set<? extends T> source) {
    return source == null ? null : Collections.unmodifiableSet(source);
  }

  /** Sees a set with its elements converted, by a function that keeps them distinct. */
  public static <S, T> Set<T> set(Set<S> source, Function<S, T> convert) {
    return source == null
        ? null
        : Collections.unmodifiableSet(Converted.set(source, keepingNull(convert)));
  }

  /** Sees a collection at a wider element type. */
  public static <T> Collection<T> collection(Collection<? extends T> source) {
    return source == null ? null : Collections.unmodifiableCollection(source);
  }

  /** Sees a collection with its elements converted. */
  public static <S, T> Collection<T> collection(Collection<S> source, Function<S, T> convert) {
    return source == null
        ? null
        : Collections.unmodifiableCollection(Converted.collection(source, keepingNull(convert)));
  }

  /** Sees an iterable at a wider element type. */
  @SuppressWarnings("unchecked") // The view only gives elements out.
  public static <T> Iterable<T> iterable(Iterable<? extends T> source) {
    return source == null ? null : (Iterable<T>) Converted.readOnly(source);
  }

  /** Sees an iterable with its elements converted. */
  public static <S, T> Iterable<T> iterable(Iterable<S> source, Function<S, T> convert) {
    return source == null ? null : Converted.iterable(source, keepingNull(convert));
  }

  /** Sees a map at a wider value type. */
  public static <K, T> Map<K, T> map(Map<K, ? extends T> source) {
    return source == null ? null : Collections.unmodifiableMap(source);
  }

  /** Sees a map with its values converted. */
  public static <K, S, T> Map<K, T> map(Map<K, S> source, Function<S, T> convert) {
    return source == null
        ? null
        : Collections.unmodifiableMap(Converted.map(source, keepingNull(convert)));
  }

  /** Sees an optional at a wider type. */
  @SuppressWarnings({"unchecked", "NullOptional"}) // An Optional only gives its value out.
  public static <T> Optional<T> optional(Optional<? extends T> source) {
    return (Optional<T>) source;
  }

  /** Sees an optional with its value converted. */
  @SuppressWarnings("OptionalAssignedToNull")
  public static <S, T> Optional<T> optional(Optional<S> source, Function<S, T> convert) {
    return source == null ? null : source.map(convert);
  }

  /** Sees a stream at a wider element type. */
  @SuppressWarnings("unchecked") // A stream only gives its elements out.
  public static <T> Stream<T> stream(Stream<? extends T> source) {
    return (Stream<T>) source;
  }

  /** Sees a stream with its elements converted. The source is not touched until the view is run. */
  public static <S, T> Stream<T> stream(Stream<S> source, Function<S, T> convert) {
    return source == null ? null : new ConvertedStream<>(source, keepingNull(convert));
  }

  /** Sees a supplier at a wider result type. */
  public static <T> Supplier<T> supplier(Supplier<? extends T> source) {
    return source == null ? null : source::get;
  }

  /** Sees a supplier with its results converted. */
  public static <S, T> Supplier<T> supplier(Supplier<S> source, Function<S, T> convert) {
    Function<S, T> safe = keepingNull(convert);
    return source == null ? null : () -> safe.apply(source.get());
  }

  /** Sees a function at a wider result type. */
  public static <A, T> Function<A, T> function(Function<? super A, ? extends T> source) {
    return source == null ? null : source::apply;
  }

  /** Sees a function with its results converted. */
  public static <A, S, T> Function<A, T> function(
      Function<? super A, S> source, Function<S, T> convert) {
    Function<S, T> safe = keepingNull(convert);
    return source == null ? null : input -> safe.apply(source.apply(input));
  }

  private static <S, T> Function<S, T> keepingNull(Function<S, T> convert) {
    return element -> element == null ? null : convert.apply(element);
  }
}
