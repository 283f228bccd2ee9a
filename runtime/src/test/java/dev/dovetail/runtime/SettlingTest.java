package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;

import dev.dovetail.MergeRule;
import dev.dovetail.runtime.Expressions.EvalNum;
import dev.dovetail.runtime.Expressions.Exp;
import dev.dovetail.runtime.Expressions.Lang;
import dev.dovetail.runtime.Expressions.Num;
import dev.dovetail.runtime.Expressions.Print;
import dev.dovetail.runtime.Expressions.PrintNum;
import org.junit.jupiter.api.Test;

/** The merge rules, and the ways out of a conflict. */
class SettlingTest {
  interface Deck {
    String draw();
  }

  interface Canvas {
    String draw();
  }

  interface Game extends Deck {
    String deal();
  }

  interface Shows<T, R> {
    R show(T value);
  }

  private static final Merge DECK = Merge.of(Deck.class, () -> "card");
  private static final Merge CANVAS = Merge.of(Canvas.class, () -> "picture");
  private static final TypeRef<Shows<Integer, String>> INT_AS_TEXT = new TypeRef<>() {};
  private static final TypeRef<Shows<Long, String>> LONG_AS_TEXT = new TypeRef<>() {};
  private static final TypeRef<Shows<Integer, Long>> INT_AS_LONG = new TypeRef<>() {};

  @Test
  void reportsAConflictAsTheCompilerDoes() {
    assertThat(assertFault("Conflict", () -> DECK.and(CANVAS)))
        .isEqualTo(
            """
            [Dovetail/Conflict] Deck and Canvas both define draw()
              Deck:   String draw()
              Canvas: String draw()
              MergeRule.FIRST_WINS would let Deck win.
            Keep one: call .without("draw()") on Deck before merging it,
            or let Canvas win: add it with .overriddenBy(Merge.of(...))""");
  }

  @Test
  void showsEveryConflictAndTellsEqualPartsApart() {
    Merge eval = Expressions.evaluating(new EvalNum());

    assertFault(
        "Conflict",
        () -> eval.and(eval),
        "Num<Eval> and Num<Eval>#2 both define add(Eval, Eval).eval()",
        "Num<Eval> and Num<Eval>#2 both define lit(int).eval()");
  }

  @Test
  void disjointLooksAtResultsAlone() {
    Merge merge = Merge.under(MergeRule.DISJOINT).and(INT_AS_TEXT, n -> "int");

    assertThat(merge.and(INT_AS_LONG, n -> 1L).as(INT_AS_LONG).show(0)).isEqualTo(1L);
    assertFault("Conflict", () -> merge.and(LONG_AS_TEXT, n -> "long"), "Under DISJOINT");
  }

  @Test
  void mergeableLooksAtParameters() {
    Merge merge = Merge.under(MergeRule.MERGEABLE).and(INT_AS_TEXT, n -> "int");

    assertThat(merge.and(LONG_AS_TEXT, n -> "long").as(LONG_AS_TEXT).show(0L)).isEqualTo("long");
    assertFault("Conflict", () -> merge.and(INT_AS_LONG, n -> 1L), "Under MERGEABLE");
  }

  @Test
  void firstWinsFollowsPartOrder() {
    Merge biased = Merge.under(MergeRule.FIRST_WINS);

    assertThat(biased.and(DECK).and(CANVAS).as(Deck.class).draw()).isEqualTo("card");
    assertThat(biased.and(CANVAS).and(DECK).as(Deck.class).draw()).isEqualTo("picture");
  }

  @Test
  void anAddedMergeStaysSettled() {
    Merge settled = DECK.overriddenBy(CANVAS).rename("draw", "deal");
    Game game = DECK.and(settled).as(Game.class);

    assertThat(game.draw() + " " + game.deal()).isEqualTo("card picture");
  }

  @Test
  void withoutLeavesOutOneOverloadOrAll() {
    Merge merge = Merge.of(INT_AS_TEXT, n -> "int").and(LONG_AS_TEXT, n -> "long");

    assertThat(merge.without("show(Integer)").as(LONG_AS_TEXT).show(0L)).isEqualTo("long");
    assertFault("Missing", () -> merge.without("show(Integer)").as(INT_AS_TEXT));
    assertFault("Missing", () -> merge.without("show").as(LONG_AS_TEXT));
  }

  @Test
  void suggestsTheNearestName() {
    assertFault(
        "Declaration",
        () -> DECK.without("drew", "shuffle"),
        "without names \"drew\", which Deck does not have",
        "Did you mean \"draw\"?",
        "\"shuffle\"");
    assertFault("Declaration", () -> DECK.rename("drew", "deal"), "Did you mean \"draw\"?");
    assertFault("Declaration", () -> DECK.rename("draw", "deal()"), "no method can have");
  }

  @Test
  void minusLeavesOutWhatATypeHas() {
    assertThat(DECK.minus(Canvas.class).and(CANVAS).as(Deck.class).draw()).isEqualTo("picture");
  }

  @Test
  void renameChecksTheNewName() {
    Merge game = DECK.rename("draw", "deal").and(CANVAS);

    assertThat(game.as(Game.class).deal()).isEqualTo("card");
    assertFault("Conflict", () -> game.rename("deal", "draw"), "both define draw()");
  }

  @Test
  void overridesInsideNestedResults() {
    Num<Print> shouting =
        new PrintNum() {
          @Override
          public Print lit(int value) {
            return () -> value + "!";
          }
        };
    Lang lang =
        Merge.of(Lang.class, Expressions.both().as(Lang.class))
            .overriddenBy(Expressions.printing(shouting))
            .as(Lang.class);
    Exp sum = lang.add(lang.lit(1), lang.lit(2));

    assertThat(sum.print() + " = " + sum.eval()).isEqualTo("(1! + 2!) = 3");
  }

  @Test
  void aMergeIsNotChangedByWhatIsMadeOfIt() {
    assertThat(DECK.overriddenBy(CANVAS).without("draw").toString())
        .isEqualTo("Merge[Deck, Canvas]");
    assertThat(DECK.as(Deck.class).draw()).isEqualTo("card");
  }
}
