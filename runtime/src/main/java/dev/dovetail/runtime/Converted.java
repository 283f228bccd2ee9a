package dev.dovetail.runtime;

import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Containers that read through to another one, and convert each element on the way. */
final class Converted {
  private Converted() {}

  static <S, T> Iterator<T> iterator(Iterator<S> source, Function<S, T> convert) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return source.hasNext();
      }

      @Override
      public T next() {
        return convert.apply(source.next());
      }
    };
  }

  /** Cannot be cast to the source's class, and so be changed. */
  static <T> Iterable<T> readOnly(Iterable<T> source) {
    return new Iterable<>() {
      @Override
      public Iterator<T> iterator() {
        return Converted.iterator(source.iterator(), element -> element);
      }

      @Override
      public Spliterator<T> spliterator() {
        return source.spliterator();
      }
    };
  }

  static <S, T> Iterable<T> iterable(Iterable<S> source, Function<S, T> convert) {
    return new Iterable<>() {
      @Override
      public Iterator<T> iterator() {
        return Converted.iterator(source.iterator(), convert);
      }

      @Override
      public Spliterator<T> spliterator() {
        return new ConvertedSpliterator<>(source.spliterator(), convert, false);
      }
    };
  }

  static <S, T> List<T> list(List<S> source, Function<S, T> convert) {
    return new AbstractList<>() {
      @Override
      public Spliterator<T> spliterator() {
        return new ConvertedSpliterator<>(source.spliterator(), convert, false);
      }

      @Override
      public T get(int index) {
        return convert.apply(source.get(index));
      }

      @Override
      public Iterator<T> iterator() {
        return Converted.iterator(source.iterator(), convert);
      }

      @Override
      public int size() {
        return source.size();
      }
    };
  }

  static <S, T> Collection<T> collection(Collection<S> source, Function<S, T> convert) {
    return new AbstractCollection<>() {
      @Override
      public Spliterator<T> spliterator() {
        return new ConvertedSpliterator<>(source.spliterator(), convert, false);
      }

      @Override
      public Iterator<T> iterator() {
        return Converted.iterator(source.iterator(), convert);
      }

      @Override
      public int size() {
        return source.size();
      }
    };
  }

  static <S, T> Set<T> set(Set<S> source, Function<S, T> convert) {
    return new AbstractSet<>() {
      @Override
      public Spliterator<T> spliterator() {
        return new ConvertedSpliterator<>(source.spliterator(), convert, true);
      }

      @Override
      public Iterator<T> iterator() {
        return Converted.iterator(source.iterator(), convert);
      }

      @Override
      public int size() {
        return source.size();
      }
    };
  }

  static <K, S, T> Map<K, T> map(Map<K, S> source, Function<S, T> convert) {
    return new AbstractMap<>() {
      @Override
      public Set<K> keySet() {
        return source.keySet();
      }

      @Override
      public Collection<T> values() {
        return collection(source.values(), convert);
      }

      @Override
      public Set<Map.Entry<K, T>> entrySet() {
        return set(
            source.entrySet(),
            e -> new SimpleImmutableEntry<>(e.getKey(), convert.apply(e.getValue())));
      }

      @Override
      public boolean containsKey(@Nullable Object key) {
        return source.containsKey(key);
      }

      @Override
      public @Nullable T get(@Nullable Object key) {
        S value = source.get(key);
        return value == null ? null : convert.apply(value);
      }
    };
  }
}
