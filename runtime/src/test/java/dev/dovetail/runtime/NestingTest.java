package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.runtime.Expressions.Eval;
import dev.dovetail.runtime.Expressions.Exp;
import dev.dovetail.runtime.Expressions.Lang;
import dev.dovetail.runtime.Expressions.Num;
import dev.dovetail.runtime.Expressions.Print;
import dev.dovetail.runtime.Expressions.PrintNum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NestingTest {
  @Test
  void mergesAlgebras() {
    Lang lang = Expressions.both().as(Lang.class);
    Exp sum = lang.add(lang.lit(1), lang.add(lang.lit(2), lang.lit(3)));

    assertThat(sum.eval()).isEqualTo(6);
    assertThat(sum.print()).isEqualTo("(1 + (2 + 3))");
  }

  @Test
  void takesChildrenThatItDidNotMake() {
    Num<Exp> lang = Expressions.both().as(new TypeRef<Num<Exp>>() {});
    class Answer implements Exp {
      @Override
      public int eval() {
        return 42;
      }

      @Override
      public String print() {
        return "answer";
      }
    }
    Exp sum = lang.add(new Answer(), lang.lit(1));

    assertThat(sum.print() + " = " + sum.eval()).isEqualTo("(answer + 1) = 43");
  }

  @Test
  void handsAnAlgebraItsOwnChildren() {
    Eval one = () -> 1;
    List<Eval> children = new ArrayList<>();
    class Spy implements Num<Eval> {
      @Override
      public Eval lit(int value) {
        return one;
      }

      @Override
      public Eval add(Eval left, Eval right) {
        children.add(left);
        return right;
      }
    }
    Lang lang =
        Expressions.evaluating(new Spy()).and(Expressions.printing(new PrintNum())).as(Lang.class);

    assertThat(lang.add(lang.lit(1), lang.lit(1)).eval()).isEqualTo(1);
    assertThat(children).containsExactly(one);
  }

  interface Gives<T> {
    T give();
  }

  private static Gives<Exp> giving(Gives<Eval> eval, Gives<Print> print) {
    return Merge.of(new TypeRef<Gives<Eval>>() {}, eval)
        .and(new TypeRef<Gives<Print>>() {}, print)
        .as(new TypeRef<Gives<Exp>>() {});
  }

  @Test
  void callsEachPartOnceInOrder() {
    List<String> calls = new ArrayList<>();
    Exp exp =
        giving(
                () -> {
                  calls.add("eval");
                  return () -> 1;
                },
                () -> {
                  calls.add("print");
                  return () -> "1";
                })
            .give();

    assertThat(exp.print() + exp.eval() + exp.eval()).isEqualTo("111");
    assertThat(calls).containsExactly("eval", "print").inOrder();
  }

  @Test
  void returnsAWholeResultAsItIsAndCallsNothingElse() {
    Eval eval = () -> 1;
    Gives<Eval> gives =
        Merge.of(new TypeRef<Gives<Eval>>() {}, () -> eval)
            .and(
                new TypeRef<Gives<Print>>() {},
                () -> {
                  throw new AssertionError("contributes nothing");
                })
            .as(new TypeRef<Gives<Eval>>() {});

    assertThat(gives.give()).isSameInstanceAs(eval);
  }

  @Test
  void givesNullWhenAllResultsAreNull() {
    assertThat(giving(() -> null, () -> null).give()).isNull();
  }

  @Test
  void namesThePartWhoseResultAloneIsNull() {
    Gives<Exp> gives = giving(() -> () -> 1, () -> null);

    assertThat(assertThrows(NullPointerException.class, gives::give))
        .hasMessageThat()
        .startsWith("Gives<Print> returned null from give()");
  }

  interface Counts {
    int count();

    Counts next();
  }

  interface Spells {
    String word();

    Spells next();
  }

  interface Sequence {
    int count();

    String word();

    Sequence next();
  }

  record Counter(int count) implements Counts {
    @Override
    public Counts next() {
      return new Counter(count + 1);
    }
  }

  record Speller(String word) implements Spells {
    @Override
    public Spells next() {
      return new Speller(word + "!");
    }
  }

  @Test
  void mergesRecursiveResultsByStructure() {
    Sequence third =
        Merge.of(Counts.class, new Counter(1))
            .and(Spells.class, new Speller("a"))
            .as(Sequence.class)
            .next()
            .next();

    assertThat(third.count() + third.word()).isEqualTo("3a!!");
  }

  interface Boxes {
    <T> Supplier<T> wrap(T value);
  }

  interface Labels {
    <U> Print wrap(U value);
  }

  interface Labelled<T> extends Supplier<T>, Print {}

  interface Wraps {
    <V> Labelled<V> wrap(V value);
  }

  @Test
  void mergesTheResultsOfGenericMethods() {
    Boxes boxes =
        new Boxes() {
          @Override
          public <T> Supplier<T> wrap(T value) {
            return () -> value;
          }
        };
    Labels labels =
        new Labels() {
          @Override
          public <U> Print wrap(U value) {
            return () -> "<" + value + ">";
          }
        };
    Labelled<Integer> seven =
        Merge.of(Boxes.class, boxes).and(Labels.class, labels).as(Wraps.class).wrap(7);

    assertThat(seven.get()).isEqualTo(7);
    assertThat(seven.print()).isEqualTo("<7>");
  }

  interface Grows<T> {
    Grows<List<T>> grow();
  }

  interface AlsoGrows<T> {
    AlsoGrows<List<T>> grow();
  }

  @Test
  void reportsATypeThatGrowsWithoutEnd() {
    Merge grows = Merge.of(new TypeRef<Grows<String>>() {}, () -> null);

    assertFault("Limit", () -> grows.as(new TypeRef<AlsoGrows<String>>() {}), "grow()");
    assertFault("Limit", () -> grows.and(new TypeRef<AlsoGrows<String>>() {}, () -> null));
  }

  interface Doubles {
    default Doubles next(CharSequence text) {
      return this;
    }

    default Doubles next(Comparable<String> key) {
      return this;
    }
  }

  interface Chain {
    Chain next(String text);
  }

  @Test
  void reportsResultsThatDoubleAtEachStep() {
    Merge doubles = Merge.of(Doubles.class, new Doubles() {});

    assertFault("Limit", () -> doubles.as(Chain.class), "next(String)");
  }
}
