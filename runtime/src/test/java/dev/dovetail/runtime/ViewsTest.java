package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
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
}
