package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.runtime.Expressions.Eval;
import dev.dovetail.runtime.Expressions.EvalNum;
import dev.dovetail.runtime.Expressions.Lang;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** How one wanted method reaches the method of a part. */
class CallsTest {
  interface ShowsInt {
    String show(int value);
  }

  interface ShowsText {
    String show(String value);
  }

  interface Shows extends ShowsInt, ShowsText {}

  @Test
  void overloadsOnParameters() {
    Shows shows =
        Merge.of(ShowsInt.class, n -> "int " + n)
            .and(ShowsText.class, s -> "text " + s)
            .as(Shows.class);

    assertThat(shows.show(1)).isEqualTo("int 1");
    assertThat(shows.show("a")).isEqualTo("text a");
  }

  @Test
  void overloadsOnResults() {
    Merge merge =
        Merge.of(new TypeRef<Supplier<Integer>>() {}, () -> 1)
            .and(new TypeRef<Supplier<String>>() {}, () -> "one");

    assertThat(merge.as(new TypeRef<Supplier<Integer>>() {}).get()).isEqualTo(1);
    assertThat(merge.as(new TypeRef<Supplier<String>>() {}).get()).isEqualTo("one");
    assertFault(
        "Ambiguous",
        () -> merge.as(new TypeRef<Supplier<Object>>() {}),
        "get() is ambiguous between Supplier<Integer> and Supplier<String>",
        ".without(\"get()\")",
        ".overriddenBy(");
  }

  interface Unboxed {
    double mix(long a, double b, char c, boolean d, byte e);
  }

  interface Boxed {
    Double mix(Long a, Double b, Character c, Boolean d, Byte e);
  }

  @Test
  void boxesAndUnboxes() {
    Boxed boxed = Merge.of(Unboxed.class, (a, b, c, d, e) -> d ? a + b + c + e : 0).as(Boxed.class);
    Unboxed again = Merge.of(Boxed.class, boxed).as(Unboxed.class);

    assertThat(again.mix(1, 0.5, 'a', true, (byte) 2)).isEqualTo(100.5);
  }

  interface Parses<T> {
    Object parse(T text);
  }

  interface ParsesText {
    Number parse(String text);
  }

  interface Parser extends Parses<String>, ParsesText {}

  @Test
  void implementsEveryErasedSignature() {
    Parser parser = Merge.of(ParsesText.class, Integer::valueOf).as(Parser.class);
    Parses<String> generic = parser;
    ParsesText plain = parser;

    assertThat(generic.parse("1")).isEqualTo(1);
    assertThat(plain.parse("2")).isEqualTo(2);
  }

  interface Joins {
    String join(String... words);
  }

  private static final class Joiner {
    @SuppressWarnings({"UnusedMethod", "EffectivelyPrivate"}) // The merge calls it.
    String join(String... words) {
      return String.join("+", words);
    }
  }

  @Test
  void callsAPackagePrivateMethodOfAClass() {
    assertThat(Merge.of(Joiner.class, new Joiner()).as(Joins.class).join("a", "b"))
        .isEqualTo("a+b");
  }

  @Test
  void hidesWhatTheGoalLacks() {
    ShowsInt shows = Merge.of(ShowsInt.class, n -> "").and(Eval.class, () -> 1).as(ShowsInt.class);

    assertThat(shows.getClass().getInterfaces()).asList().containsExactly(ShowsInt.class);
  }

  @Test
  void composesAnInterfaceOfTheJdk() {
    List<String> backing = new ArrayList<>(List.of("b"));
    List<String> list =
        Merge.of(new TypeRef<List<String>>() {}, backing).as(new TypeRef<List<String>>() {});
    list.add("a");
    list.sort(null);

    assertThat(backing).containsExactly("a", "b").inOrder();
    assertThat(list.equals(List.of("a", "b"))).isTrue();
    assertThat(list.hashCode()).isEqualTo(backing.hashCode());
  }

  @Test
  void keepsIdentityUnlessTheGoalAsks() {
    Supplier<String> supplier =
        Merge.of(new TypeRef<List<String>>() {}, List.of())
            .and(new TypeRef<Supplier<String>>() {}, () -> "")
            .as(new TypeRef<Supplier<String>>() {});

    assertThat(supplier.hashCode()).isEqualTo(System.identityHashCode(supplier));
  }

  interface Titled {
    String title();

    default String banner() {
      return "*" + title() + "*";
    }
  }

  interface Left extends Titled {}

  interface Right extends Titled {}

  interface Banner {
    String banner();
  }

  @Test
  void runsASharedDefaultOnTheMerge() {
    Merge merge =
        Merge.of(Left.class, () -> "left").without("title").and(Right.class, () -> "right");

    assertThat(merge.as(Titled.class).banner()).isEqualTo("*right*");
    assertThat(merge.as(Banner.class).banner()).isEqualTo("*right*");
  }

  interface Reads {
    String read() throws IOException;
  }

  interface ReadsSafely {
    String read();
  }

  @Test
  void passesExceptionsOnUnchanged() {
    IOException failure = new IOException("disk");
    Reads reads =
        Merge.of(
                Reads.class,
                () -> {
                  throw failure;
                })
            .as(Reads.class);

    assertThat(assertThrows(IOException.class, reads::read)).isSameInstanceAs(failure);
  }

  @Test
  void refusesACheckedExceptionThatTheGoalDoesNotAllow() {
    assertFault(
        "Throws",
        () -> Merge.of(Reads.class, () -> "").as(ReadsSafely.class),
        "read() does not allow the IOException that Reads throws");
  }

  @Test
  void showsAllThatIsMissing() {
    assertFault(
        "Missing",
        () -> Expressions.evaluating(new EvalNum()).as(Lang.class),
        "nothing gives add(Exp, Exp).print()",
        "nothing gives lit(int).print()");
  }

  @Test
  void callsThePartFromOneFrame() {
    Supplier<List<String>> stack =
        () ->
            StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
                .walk(frames -> frames.map(StackWalker.StackFrame::getMethodName).toList());
    Supplier<List<String>> merged =
        Merge.of(new TypeRef<Supplier<List<String>>>() {}, stack)
            .as(new TypeRef<Supplier<List<String>>>() {});

    assertThat(merged.get()).hasSize(stack.get().size() + 1);
  }

  interface Narrow<A extends Number> {
    String describe(A value);
  }

  interface Wide {
    String describe(Number value);
  }

  interface NarrowAndWide<A extends Number> extends Narrow<A>, Wide {}

  @Test
  void twoMethodsOfOneErasureAreRefused() {
    Faults.assertFault(
        "Conflict",
        () -> Merge.of(Wide.class, value -> "").as(new TypeRef<NarrowAndWide<Integer>>() {}),
        "describe(Integer) and describe(Number) have the same erasure");
  }
}
