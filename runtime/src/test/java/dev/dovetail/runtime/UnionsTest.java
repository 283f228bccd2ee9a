package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class UnionsTest {
  sealed interface Figure {}

  record Circle() implements Figure {}

  record Square() implements Figure {}

  interface Names<T> {
    String name(T figure);
  }

  private static final Merge CIRCLES = Merge.of(new TypeRef<Names<Circle>>() {}, c -> "circle");
  private static final Merge SQUARES = Merge.of(new TypeRef<Names<Square>>() {}, s -> "square");
  private static final TypeRef<Names<Figure>> NAMES_ALL = new TypeRef<>() {};

  @Test
  void dispatchesOnASealedArgument() {
    Names<Figure> names = CIRCLES.and(SQUARES).as(NAMES_ALL);

    assertThat(names.name(new Circle())).isEqualTo("circle");
    assertThat(names.name(new Square())).isEqualTo("square");
  }

  @Test
  void namesTheMethodThatIsGivenNull() {
    Names<Figure> names = CIRCLES.and(SQUARES).as(NAMES_ALL);

    assertThat(assertThrows(NullPointerException.class, () -> names.name(null)))
        .hasMessageThat()
        .startsWith("name(Figure) cannot dispatch on null");
  }

  @Test
  void listsWhatIsUncovered() {
    assertFault("Missing", () -> CIRCLES.as(NAMES_ALL), "no branch of name(Figure) takes (Square)");
  }

  interface Lenient extends Names<Figure> {
    @Override
    default String name(Figure figure) {
      return "something";
    }
  }

  @Test
  void fallsBackOnADefault() {
    Lenient lenient = CIRCLES.as(Lenient.class);
    Names<Figure> generic = lenient;

    assertThat(lenient.name(new Circle())).isEqualTo("circle");
    assertThat(lenient.name(new Square())).isEqualTo("something");
    assertThat(generic.name(new Square())).isEqualTo("something");
  }

  @Test
  void letsAnOverridingPartWinItsCase() {
    Names<Figure> names = Merge.of(NAMES_ALL, f -> "figure").overriddenBy(CIRCLES).as(NAMES_ALL);

    assertThat(names.name(new Circle())).isEqualTo("circle");
    assertThat(names.name(new Square())).isEqualTo("figure");
  }

  interface Meets<A, B> {
    String meet(A one, long times, B other);
  }

  @Test
  void dispatchesOnSeveralArguments() {
    Meets<Figure, Figure> meets =
        Merge.of(new TypeRef<Meets<Circle, Figure>>() {}, (a, n, b) -> "c*" + n)
            .and(new TypeRef<Meets<Square, Circle>>() {}, (a, n, b) -> "sc" + n)
            .and(new TypeRef<Meets<Square, Square>>() {}, (a, n, b) -> "ss" + n)
            .as(new TypeRef<Meets<Figure, Figure>>() {});

    assertThat(meets.meet(new Circle(), 1, new Square())).isEqualTo("c*1");
    assertThat(meets.meet(new Square(), 2, new Circle())).isEqualTo("sc2");
    assertThat(meets.meet(new Square(), 3, new Square())).isEqualTo("ss3");
  }

  sealed interface Animal {}

  non-sealed interface Swims extends Animal {}

  non-sealed interface Flies extends Animal {}

  @Test
  void refusesBranchesThatOverlap() {
    Merge merge =
        Merge.of(new TypeRef<Names<Swims>>() {}, s -> "fish")
            .and(new TypeRef<Names<Flies>>() {}, f -> "bird");

    assertFault(
        "Ambiguous", () -> merge.as(new TypeRef<Names<Animal>>() {}), "One value could match both");
  }
}
