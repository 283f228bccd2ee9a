package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private final List<String> words = new ArrayList<>(List.of("a"));

  @Test
  void collectionsReadThroughToTheirSource() {
    Set<String> distinct = new LinkedHashSet<>(words);
    List<Iterable<?>> plain =
        List.of(
            Views.list(words), Views.collection(words), Views.iterable(words), Views.set(distinct));
    List<Iterable<?>> converted =
        List.of(
            Views.list(words, String::length),
            Views.collection(words, String::length),
            Views.iterable(words, String::length),
            Views.set(distinct, String::length));
    words.addAll(Arrays.asList(null, "bb"));
    distinct.addAll(words);

    plain.forEach(view -> assertThat(view).containsExactly("a", null, "bb").inOrder());
    converted.forEach(view -> assertThat(view).containsExactly(1, null, 2).inOrder());
  }

  @Test
  void collectionsAreReadOnly() {
    Set<String> distinct = new HashSet<>(words);
    Map<String, String> map = new HashMap<>(Map.of("key", "a"));
    for (Iterable<?> view :
        List.<Iterable<?>>of(
            Views.list(words),
            Views.list(words, String::length),
            Views.collection(words),
            Views.collection(words, String::length),
            Views.iterable(words),
            Views.set(distinct),
            Views.set(distinct, String::length),
            Views.map(map).values(),
            Views.map(map, String::length).entrySet())) {
      Iterator<?> iterator = view.iterator();
      assertThat(iterator.next()).isNotNull();
      assertThrows(UnsupportedOperationException.class, iterator::remove);
    }
    assertThrows(UnsupportedOperationException.class, () -> Views.<Object>list(words).add(1));
  }

  @Test
  void aMapConvertsItsValuesOnEachRead() {
    Map<String, String> source = new HashMap<>();
    Map<String, Integer> view = Views.map(source, String::length);
    source.put("word", "four");
    source.put("none", null);

    assertThat(view).containsExactly("word", 4, "none", null);
    assertThat(view.get("word")).isEqualTo(4);
    assertThat(view.containsKey("none")).isTrue();
    assertThat(view.get("other")).isNull();
  }

  @Test
  void aStreamIsUntouchedUntilAViewRuns() {
    AtomicBoolean closed = new AtomicBoolean();
    Stream<String> source = Stream.of("a", null).onClose(() -> closed.set(true));
    assertThat(Views.stream(source).isParallel()).isFalse();

    try (Stream<Integer> view = Views.stream(source, String::length)) {
      assertThat(view.toList()).containsExactly(1, null).inOrder();
    }
    assertThat(closed.get()).isTrue();
  }

  @Test
  void singleValuesAreConvertedUnlessNull() {
    assertThat(Views.optional(Optional.of("a"), String::length)).hasValue(1);
    assertThat(Views.supplier(() -> "a", String::length).get()).isEqualTo(1);
    assertThat(Views.supplier(() -> null, String::length).get()).isNull();
    assertThat(Views.function((Integer n) -> "a".repeat(n), String::length).apply(2)).isEqualTo(2);
    assertThat(Views.function(input -> null, String::length).apply(1)).isNull();
  }

  @Test
  void everyViewOfNullIsNull() throws ReflectiveOperationException {
    List<java.lang.reflect.Method> views =
        Arrays.stream(Views.class.getMethods())
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .toList();

    assertThat(views).hasSize(18);
    for (java.lang.reflect.Method view : views) {
      Object[] arguments = {null, Function.identity()};
      assertWithMessage(view.toString())
          .that(view.invoke(null, Arrays.copyOf(arguments, view.getParameterCount())))
          .isNull();
    }
  }

  @Test
  void aViewHasTheCharacteristicsOfItsSource() {
    int lostByConversion = Spliterator.SORTED | Spliterator.NONNULL;
    for (Collection<String> source :
        List.of(
            words,
            new TreeSet<>(words),
            new HashSet<>(words),
            new ConcurrentLinkedQueue<>(words),
            new ConcurrentSkipListSet<>(words))) {
      int all = source.spliterator().characteristics();
      int kept = all & ~lostByConversion & ~Spliterator.DISTINCT;
      assertThat(Views.collection(source).spliterator().characteristics()).isEqualTo(all);
      assertThat(Views.iterable(source).spliterator().characteristics()).isEqualTo(all);
      assertThat(Views.stream(source.stream()).spliterator().characteristics()).isEqualTo(all);
      assertThat(Views.collection(source, String::length).spliterator().characteristics())
          .isEqualTo(kept);
      assertThat(Views.iterable(source, String::length).spliterator().characteristics())
          .isEqualTo(kept);
      if (source instanceof Set<String> set) {
        assertThat(Views.set(set, String::length).spliterator().characteristics())
            .isEqualTo(all & ~lostByConversion);
      }
    }
  }

  @Test
  void parallelStreamsOfViewsKeepTheOrder() {
    Map<Integer, Integer> map = new LinkedHashMap<>();
    IntStream.range(0, 10_000).forEach(i -> map.put(i, i));
    Map<Integer, Integer> viewed = Views.map(map, i -> i);
    for (Stream<Integer> view :
        List.of(
            viewed.keySet().stream(),
            viewed.values().stream(),
            viewed.entrySet().stream().map(Map.Entry::getValue),
            Views.set(map.keySet(), i -> i).stream(),
            Views.list(List.copyOf(map.keySet()), i -> i).stream(),
            Views.stream(map.keySet().stream(), i -> i))) {
      assertThat(view.parallel().filter(i -> i >= 0).limit(3).toList())
          .containsExactly(0, 1, 2)
          .inOrder();
    }
  }

  @Test
  void aConvertedStreamReadsNoMoreThanIsAskedFor() {
    AtomicInteger made = new AtomicInteger();
    Stream<Integer> source =
        Stream.of(1).flatMap(one -> Stream.generate(made::incrementAndGet).limit(1_000));
    assertThat(Views.stream(source, i -> -i).limit(3).toList())
        .containsExactly(-1, -2, -3)
        .inOrder();
    assertThat(made.get()).isEqualTo(3);
  }

  @Test
  void aConvertedStreamAnswersAsAMappedOne() {
    List<Function<Stream<Integer>, Object>> uses =
        List.of(
            s -> s.filter(i -> i > 1).toList(),
            s -> s.distinct().toList(),
            s -> s.sorted().toList(),
            s -> s.sorted(Comparator.reverseOrder()).toList(),
            s -> s.skip(1).toList(),
            s -> s.takeWhile(i -> i > 1).toList(),
            s -> s.dropWhile(i -> i > 1).toList(),
            s -> s.flatMap(i -> Stream.of(i, i)).toList(),
            s -> s.mapToInt(i -> i).sum(),
            s -> s.reduce(0, Integer::sum),
            s -> s.min(Integer::compare),
            s -> s.max(Integer::compare),
            s -> s.anyMatch(i -> i > 2),
            s -> s.allMatch(i -> i > 2),
            s -> s.noneMatch(i -> i > 2),
            s -> s.parallel().isParallel(),
            s -> s.parallel().sequential().isParallel(),
            s -> s.iterator().next(),
            s -> s.spliterator().characteristics(),
            Stream::findFirst,
            Stream::count);
    List<String> source = List.of("ccc", "a", "bb", "a");
    for (Function<Stream<Integer>, Object> use : uses) {
      assertThat(use.apply(Views.stream(source.stream(), String::length)))
          .isEqualTo(use.apply(source.stream().map(String::length)));
    }
  }
}
