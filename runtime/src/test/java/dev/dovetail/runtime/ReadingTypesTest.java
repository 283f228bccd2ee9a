package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.runtime.Expressions.Eval;
import dev.dovetail.runtime.Expressions.Print;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The types that parts and goals are given at, and what is refused. */
class ReadingTypesTest {
  private static final TypeRef<Supplier<String>> TEXT = new TypeRef<>() {};

  abstract static class Source<T> implements Supplier<T> {}

  static final class Plugin<T> extends Source<String> implements IntSupplier, Consumer<T>, Eval {
    @Override
    public void accept(T ignored) {}

    @Override
    public String get() {
      return "text";
    }

    @Override
    public int getAsInt() {
      return 1;
    }

    @Override
    public int eval() {
      return 2;
    }
  }

  @Test
  void seesAnObjectAtItsPublicInterfaces() {
    Merge merge = Merge.empty().and(new Plugin<Void>());

    assertThat(merge.as(TEXT).get()).isEqualTo("text");
    assertThat(merge.as(IntSupplier.class).getAsInt()).isEqualTo(1);
    assertFault("Missing", () -> merge.as(Eval.class));
    assertThat(merge.toString()).isEqualTo("Merge[Plugin]");
  }

  private static <T> Object sourceOf(T value) {
    return new Source<T>() {
      @Override
      public T get() {
        return value;
      }
    };
  }

  @Test
  void seesAnInterfaceRawWhereItsArgumentsAreUnknown() {
    Supplier<String> lambda = () -> "text";
    for (Object part : List.of(lambda, sourceOf("text"))) {
      assertThat(Merge.of(part).as(new TypeRef<Supplier<Object>>() {}).get()).isEqualTo("text");
      assertFault("Missing", () -> Merge.of(part).as(TEXT), "its result is Object, not String");
    }
  }

  interface Sized {
    int size();
  }

  interface HasLength {
    int length();
  }

  @Test
  void takesObjectsOfTheJdk() {
    assertThat(Merge.of(List.of(1, 2)).as(Sized.class).size()).isEqualTo(2);
    assertThat(Merge.of(StringBuilder.class, new StringBuilder("abc")).as(HasLength.class).length())
        .isEqualTo(3);
  }

  @Test
  void takesAPartWithAWildcard() {
    Merge merge = Merge.of(new TypeRef<Supplier<? extends String>>() {}, () -> "text");

    assertThat(merge.as(TEXT).get()).isEqualTo("text");
  }

  static class Outer<T> {
    class Inner {
      final List<T> values = new ArrayList<>();

      T get() {
        return values.get(0);
      }

      Outer<T> outer() {
        return Outer.this;
      }
    }
  }

  @Test
  void readsTheArgumentsOfAnEnclosingType() {
    Outer<String>.Inner inner = new Outer<String>().new Inner();
    inner.values.add("text");

    assertThat(Merge.of(new TypeRef<Outer<String>.Inner>() {}, inner).as(TEXT).get())
        .isEqualTo("text");
  }

  static class ListRef<E> extends TypeRef<List<E[]>> {}

  @Test
  void resolvesATypeRefThroughSubclasses() {
    assertThat(new ListRef<Set<? super String>>() {}.toString())
        .isEqualTo("List<Set<? super String>[]>");
  }

  private static <T> TypeRef<List<T>> listOfUnknown() {
    return new TypeRef<List<T>>() {};
  }

  @Test
  void refusesATypeRefWithAVariable() {
    assertFault("Declaration", ReadingTypesTest::listOfUnknown, "a type variable");
    assertFault("Declaration", ListRef<String>::new, "a type variable");
  }

  sealed interface Closed {}

  record Only() implements Closed {}

  @Test
  void refusesAGoalThatCannotBeImplemented() {
    assertFault("Declaration", () -> Merge.empty().as(String.class), "needs an interface");
    assertFault("Declaration", () -> Merge.empty().as(int.class), "needs an interface");
    assertFault("Declaration", () -> Merge.empty().as(Closed.class), "Closed is sealed");
    assertFault("Declaration", () -> Merge.empty().as(new TypeRef<Supplier<?>>() {}), "wildcard");
  }

  @Test
  void refusesAPartWithoutMethods() {
    assertFault("Declaration", () -> Merge.of(new Only()), "implements no public interface");
    assertFault("Declaration", () -> Merge.of(int.class, 1), "int has no methods");
    assertFault("Declaration", () -> Merge.empty().minus(int[].class), "int[] has no methods");
  }

  @Test
  void refusesAnObjectOfAnotherType() {
    @SuppressWarnings("unchecked")
    Class<Object> type = (Class<Object>) (Class<?>) Runnable.class;

    assertFault("Declaration", () -> Merge.of(type, "text"), "an object of java.lang.String");
  }

  @Test
  void refusesNullByName() {
    assertThat(assertThrows(NullPointerException.class, () -> Merge.of(TEXT, null)))
        .hasMessageThat()
        .isEqualTo("The part Supplier<String> is null");
    assertThat(
            assertThrows(
                NullPointerException.class,
                () -> Merge.empty().andMixin(Eval.class, Print.class, null)))
        .hasMessageThat()
        .isEqualTo("The mixin Print is null");
  }
}
