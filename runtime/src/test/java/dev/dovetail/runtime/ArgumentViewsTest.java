package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.Intersection;
import dev.dovetail.runtime.Expressions.Eval;
import dev.dovetail.runtime.Expressions.Exp;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArgumentViewsTest {
  interface Takes<T> {
    int take(T argument);
  }

  record Fixed(int eval, String print) implements Exp {}

  @Intersection
  record Pair(Eval eval, String name) {}

  @Intersection
  record Wide(Eval eval, String name, Integer rank) {}

  private static final Exp ONE = new Fixed(1, "1");

  @Test
  void passesAListAsAReadOnlyView() {
    List<List<Eval>> received = new ArrayList<>();
    Takes<List<Exp>> takes =
        Merge.of(new TypeRef<Takes<List<Eval>>>() {}, list -> received.add(list) ? list.size() : 0)
            .as(new TypeRef<Takes<List<Exp>>>() {});
    List<Exp> list = new ArrayList<>();

    assertThat(takes.take(list)).isEqualTo(0);
    list.add(ONE);
    assertThat(received.get(0)).containsExactly(ONE);
    assertThrows(UnsupportedOperationException.class, () -> received.get(0).clear());
  }

  interface Sums<E> {
    int set(Set<E> all);

    int collection(Collection<E> all);

    int iterable(Iterable<E> all);

    int map(Map<String, E> all);

    int optional(Optional<E> one);

    int stream(Stream<E> all);

    int supplier(Supplier<E> one);

    int function(Function<String, E> one);
  }

  static final class Summer implements Sums<Eval> {
    @Override
    public int set(Set<Eval> all) {
      return collection(all);
    }

    @Override
    public int collection(Collection<Eval> all) {
      return stream(all.stream());
    }

    @Override
    public int iterable(Iterable<Eval> all) {
      return all.iterator().next().eval();
    }

    @Override
    public int map(Map<String, Eval> all) {
      return collection(all.values());
    }

    @Override
    public int optional(Optional<Eval> one) {
      return stream(one.stream());
    }

    @Override
    public int stream(Stream<Eval> all) {
      return all.mapToInt(Eval::eval).sum();
    }

    @Override
    public int supplier(Supplier<Eval> one) {
      return one.get().eval();
    }

    @Override
    public int function(Function<String, Eval> one) {
      return one.apply("").eval();
    }
  }

  @Test
  void viewsEveryContainer() {
    Sums<Exp> sums =
        Merge.of(new TypeRef<Sums<Eval>>() {}, new Summer()).as(new TypeRef<Sums<Exp>>() {});

    assertThat(
            List.of(
                sums.set(Set.of(ONE)),
                sums.collection(List.of(ONE)),
                sums.iterable(List.of(ONE)),
                sums.map(Map.of("a", ONE)),
                sums.optional(Optional.of(ONE)),
                sums.stream(Stream.of(ONE)),
                sums.supplier(() -> ONE),
                sums.function(text -> ONE)))
        .containsExactlyElementsIn(Collections.nCopies(8, 1));
  }

  @Test
  void convertsElementsAtAnyDepth() {
    Takes<List<Optional<Pair>>> takes =
        Merge.of(new TypeRef<Takes<List<Optional<Eval>>>>() {}, l -> l.get(0).orElseThrow().eval())
            .as(new TypeRef<Takes<List<Optional<Pair>>>>() {});

    assertThat(takes.take(List.of(Optional.of(new Pair(() -> 5, "five"))))).isEqualTo(5);
  }

  @Test
  void repacksElements() {
    Takes<List<Wide>> takes =
        Merge.of(new TypeRef<Takes<List<Pair>>>() {}, list -> list.get(0).name().length())
            .as(new TypeRef<Takes<List<Wide>>>() {});

    assertThat(takes.take(List.of(new Wide(ONE, "four", 0)))).isEqualTo(4);
  }

  @Test
  void saysWhyAnArgumentHasNoView() {
    Merge merge = Merge.of(new TypeRef<Takes<Deque<Eval>>>() {}, Deque::size);

    assertFault(
        "Missing",
        () -> merge.as(new TypeRef<Takes<Deque<Exp>>>() {}),
        "Deque has no read-only view");
  }
}
