package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.Intersection;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class IntersectionsTest {
  interface ReadsNumber {
    long read();
  }

  interface ReadsText {
    String read();
  }

  @Intersection
  record Reading(long number, String text) {}

  interface Sensor {
    Reading read();
  }

  @Test
  void derivesEachComponent() {
    Sensor sensor =
        Merge.of(ReadsText.class, () -> "seven").and(ReadsNumber.class, () -> 7).as(Sensor.class);

    assertThat(sensor.read()).isEqualTo(new Reading(7, "seven"));
  }

  @Test
  void takesAComponentOfAResult() {
    Merge merge = Merge.of(Sensor.class, () -> new Reading(7, "seven"));

    assertThat(merge.as(ReadsNumber.class).read()).isEqualTo(7);
    assertThat(merge.as(ReadsText.class).read()).isEqualTo("seven");
  }

  @Test
  void passesTheComponentThatFits() {
    Function<Reading, Integer> length =
        Merge.of(new TypeRef<Function<String, Integer>>() {}, String::length)
            .as(new TypeRef<Function<Reading, Integer>>() {});

    assertThat(length.apply(new Reading(0, "four"))).isEqualTo(4);
  }

  @Test
  void namesANullBesideAPrimitive() {
    Sensor sensor =
        Merge.of(ReadsText.class, () -> null).and(ReadsNumber.class, () -> 7).as(Sensor.class);

    assertThat(assertThrows(NullPointerException.class, sensor::read))
        .hasMessageThat()
        .startsWith("ReadsText returned null from read()");
  }

  @Intersection
  private record Secret(long number, String text) {}

  @Test
  void makesAPrivateRecord() {
    Supplier<Secret> secret =
        Merge.of(new TypeRef<Supplier<Long>>() {}, () -> 7L)
            .and(new TypeRef<Supplier<String>>() {}, () -> "seven")
            .as(new TypeRef<Supplier<Secret>>() {});

    assertThat(secret.get()).isEqualTo(new Secret(7, "seven"));
  }

  @Intersection
  record Both<A, B>(A first, B second) {}

  interface Muddled {
    Supplier<Both<String, CharSequence>> get();
  }

  @Test
  void refusesComponentsThatAreNotApart() {
    String message = "the components String first and CharSequence second";

    assertFault("Conflict", () -> Merge.of(Muddled.class, () -> null), message);
    assertFault("Conflict", () -> Merge.empty().as(Muddled.class), message);
  }

  @Intersection
  record Loop(String text, Loop rest) {}

  @Test
  void refusesARecordThatContainsItself() {
    assertFault(
        "Declaration",
        () -> Merge.of(new TypeRef<Supplier<Loop>>() {}, () -> null),
        "Loop is a component of itself");
  }
}
