package dev.dovetail.runtime;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A stream that becomes {@code source.map(convert)} at its first operation. Each part gets a view
 * of its own, so making one must not use the source up; and a view that went through a spliterator
 * would drain a {@code flatMap} to read one element.
 */
final class ConvertedStream<S, T> implements Stream<T> {
  private final Stream<S> source;
  private final Function<S, T> convert;

  ConvertedStream(Stream<S> source, Function<S, T> convert) {
    this.source = source;
    this.convert = convert;
  }

  private Stream<T> converted() {
    return source.map(convert);
  }

  @Override
  public boolean isParallel() {
    return source.isParallel();
  }

  @Override
  public Stream<T> sequential() {
    return new ConvertedStream<>(source.sequential(), convert);
  }

  @Override
  public Stream<T> parallel() {
    return new ConvertedStream<>(source.parallel(), convert);
  }

  @Override
  public Stream<T> onClose(Runnable action) {
    return new ConvertedStream<>(source.onClose(action), convert);
  }

  @Override
  public void close() {
    source.close();
  }

  @Override
  public Stream<T> filter(Predicate<? super T> test) {
    return converted().filter(test);
  }

  @Override
  public <R> Stream<R> map(Function<? super T, ? extends R> change) {
    return converted().map(change);
  }

  @Override
  public IntStream mapToInt(ToIntFunction<? super T> change) {
    return converted().mapToInt(change);
  }

  @Override
  public LongStream mapToLong(ToLongFunction<? super T> change) {
    return converted().mapToLong(change);
  }

  @Override
  public DoubleStream mapToDouble(ToDoubleFunction<? super T> change) {
    return converted().mapToDouble(change);
  }

  @Override
  public <R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> change) {
    return converted().flatMap(change);
  }

  @Override
  public IntStream flatMapToInt(Function<? super T, ? extends IntStream> change) {
    return converted().flatMapToInt(change);
  }

  @Override
  public LongStream flatMapToLong(Function<? super T, ? extends LongStream> change) {
    return converted().flatMapToLong(change);
  }

  @Override
  public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> change) {
    return converted().flatMapToDouble(change);
  }

  @Override
  public Stream<T> distinct() {
    return converted().distinct();
  }

  @Override
  public Stream<T> sorted() {
    return converted().sorted();
  }

  @Override
  public Stream<T> sorted(Comparator<? super T> order) {
    return converted().sorted(order);
  }

  @Override
  public Stream<T> peek(Consumer<? super T> action) {
    return converted().peek(action);
  }

  @Override
  public Stream<T> limit(long count) {
    return converted().limit(count);
  }

  @Override
  public Stream<T> skip(long count) {
    return converted().skip(count);
  }

  @Override
  public Stream<T> takeWhile(Predicate<? super T> test) {
    return converted().takeWhile(test);
  }

  @Override
  public Stream<T> dropWhile(Predicate<? super T> test) {
    return converted().dropWhile(test);
  }

  @Override
  public Stream<T> unordered() {
    return converted().unordered();
  }

  @Override
  public void forEach(Consumer<? super T> action) {
    converted().forEach(action);
  }

  @Override
  public void forEachOrdered(Consumer<? super T> action) {
    converted().forEachOrdered(action);
  }

  @Override
  public Object[] toArray() {
    return converted().toArray();
  }

  @Override
  public <A> A[] toArray(IntFunction<A[]> allocate) {
    return converted().toArray(allocate);
  }

  @Override
  public T reduce(T identity, BinaryOperator<T> combine) {
    return converted().reduce(identity, combine);
  }

  @Override
  public Optional<T> reduce(BinaryOperator<T> combine) {
    return converted().reduce(combine);
  }

  @Override
  public <U> U reduce(U identity, BiFunction<U, ? super T, U> add, BinaryOperator<U> combine) {
    return converted().reduce(identity, add, combine);
  }

  @Override
  public <R> R collect(Supplier<R> start, BiConsumer<R, ? super T> add, BiConsumer<R, R> combine) {
    return converted().collect(start, add, combine);
  }

  @Override
  public <R, A> R collect(Collector<? super T, A, R> collector) {
    return converted().collect(collector);
  }

  @Override
  public Optional<T> min(Comparator<? super T> order) {
    return converted().min(order);
  }

  @Override
  public Optional<T> max(Comparator<? super T> order) {
    return converted().max(order);
  }

  @Override
  public long count() {
    return converted().count();
  }

  @Override
  public boolean anyMatch(Predicate<? super T> test) {
    return converted().anyMatch(test);
  }

  @Override
  public boolean allMatch(Predicate<? super T> test) {
    return converted().allMatch(test);
  }

  @Override
  public boolean noneMatch(Predicate<? super T> test) {
    return converted().noneMatch(test);
  }

  @Override
  public Optional<T> findFirst() {
    return converted().findFirst();
  }

  @Override
  public Optional<T> findAny() {
    return converted().findAny();
  }

  @Override
  public Iterator<T> iterator() {
    return converted().iterator();
  }

  @Override
  public Spliterator<T> spliterator() {
    return converted().spliterator();
  }
}
