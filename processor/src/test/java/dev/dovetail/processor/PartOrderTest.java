package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.testing.TestCompiler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Under the rules that refuse clashes, the order of the parts changes no result. */
class PartOrderTest {
  private static final int SHUFFLES = 4;

  private static final String COMMON =
      """
      import dev.dovetail.*;
      @Signature interface Num<E> { E lit(int value); E add(E left, E right); }
      interface Eval { int eval(); }
      interface Print { String print(); }
      interface Exp extends Eval, Print {}
      @Operation(of = Eval.class, over = Num.class)
      class EvalNum { int lit(int n) { return n; } int add(Eval a, Eval b) { return a.eval() + b.eval(); } }
      class PrintNum implements Num<Print> {
        public Print lit(int n) { return () -> "" + n; }
        public Print add(Print a, Print b) { return () -> a.print() + "+" + b.print(); }
      }
      sealed interface Side permits Left, Right {}
      record Left() implements Side {}
      record Right() implements Side {}
      class OnLeft { String side(Left left) { return "left"; } }
      class OnRight { String side(Right right) { return "right"; } }
      class Base { String who() { return "base"; } String greet() { return "hello " + who(); } }
      """;

  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void shufflingThePartsChangesNoResult(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 3 + random.nextInt(5);
    int overrider = random.nextInt(count);
    List<String> parts = new ArrayList<>(List.of("EvalNum", "PrintNum", "OnLeft", "OnRight"));
    StringBuilder source = new StringBuilder(COMMON);
    for (int i = 0; i < count; i++) {
      parts.add("T" + i);
      source.append(trait(i, i == overrider, random));
    }
    String goals =
        IntStream.range(0, count).mapToObj(i -> "String m" + i + "();").collect(joining());
    source.append(
        "interface Goal extends Num<Exp> { String greet(); String side(Side side); "
            + goals
            + " }\n");
    for (int i = 0; i < SHUFFLES; i++) {
      Collections.shuffle(parts, random);
      source.append(
          "@Compose({%s.class}) interface C%d extends Goal {}\n"
              .formatted(String.join(".class, ", parts), i));
    }
    String calls = random.ints(8, 0, count).mapToObj(i -> " + g.m" + i + "()").collect(joining());
    String all =
        IntStream.range(0, SHUFFLES)
            .mapToObj(i -> "new ComposedC" + i + "()")
            .collect(joining(", "));
    source.append(
        """
        class Main { public static void main(String[] args) {
          for (Goal g : new Goal[] {%s}) {
            Exp e = g.add(g.lit(1), g.lit(2));
            System.out.println(e.print() + "=" + e.eval() + g.side(new Right()) + g.greet()%s);
          } } }
        """
            .formatted(all, calls));

    List<String> printed = TestCompiler.JAVAC.compile(source.toString()).assertClean().runMain();

    assertThat(printed.get(0)).startsWith("1+2=3righthello T" + overrider + "T");
    assertThat(printed).isEqualTo(Collections.nCopies(SHUFFLES, printed.get(0)));
  }

  /** A trait with state, that may require an earlier trait's method and may share an ancestor. */
  private static String trait(int index, boolean overrides, Random random) {
    boolean inherits = overrides || random.nextBoolean();
    String required = index == 0 ? "" : "m" + random.nextInt(index) + "()";
    return "abstract class T%1$d %2$s { int calls; %3$s %4$s String m%1$d() { return \"T%1$d#\" + ++calls%5$s%6$s; } }\n"
        .formatted(
            index,
            inherits ? "extends Base" : "",
            overrides ? "@Override String who() { return \"T" + index + "\"; }" : "",
            required.isEmpty() ? "" : "abstract String " + required + ";",
            required.isEmpty() ? "" : " + " + required,
            inherits ? " + greet()" : "");
  }
}
