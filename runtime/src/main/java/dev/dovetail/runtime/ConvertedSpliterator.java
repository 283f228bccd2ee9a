package dev.dovetail.runtime;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Splits as its source does, and claims all that the source claims and a conversion keeps. */
final class ConvertedSpliterator<S, T> implements Spliterator<T> {
  private final Spliterator<S> source;
  private final Function<S, T> convert;
  private final boolean keepsDistinct;

  ConvertedSpliterator(Spliterator<S> source, Function<S, T> convert, boolean keepsDistinct) {
    this.source = source;
    this.convert = convert;
    this.keepsDistinct = keepsDistinct;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> action) {
    return source.tryAdvance(element -> action.accept(convert.apply(element)));
  }

  @Override
  public void forEachRemaining(Consumer<? super T> action) {
    source.forEachRemaining(element -> action.accept(convert.apply(element)));
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    Spliterator<S> prefix = source.trySplit();
    return prefix == null ? null : new ConvertedSpliterator<>(prefix, convert, keepsDistinct);
  }

  @Override
  public long estimateSize() {
    return source.estimateSize();
  }

  @Override
  public int characteristics() {
    return source.characteristics() & ~(SORTED | NONNULL | (keepsDistinct ? 0 : DISTINCT));
  }
}
