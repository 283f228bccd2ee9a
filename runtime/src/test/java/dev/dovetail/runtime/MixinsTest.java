package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MixinsTest {
  interface Named {
    String name();
  }

  interface Greets {
    String greet();
  }

  interface Shouts {
    String shout();
  }

  interface Person extends Named, Greets {}

  private static final Merge ADA = Merge.of(Named.class, () -> "Ada");
  private static final Mixin<Named, Greets> GREETING = self -> () -> "hello " + self.name();

  @Test
  void bindsEachResultToItself() {
    List<Named> selves = new ArrayList<>();
    Merge merge =
        ADA.andMixin(
            Named.class,
            Greets.class,
            self -> {
              selves.add(self);
              return GREETING.bind(self);
            });
    Person first = merge.as(Person.class);
    Person second = merge.as(Person.class);

    assertThat(first.greet()).isEqualTo("hello Ada");
    assertThat(selves).containsExactly(first, second).inOrder();
  }

  @Test
  void reachesHiddenMembersAndLaterMixins() {
    Shouts shouts =
        Merge.empty()
            .andMixin(Greets.class, Shouts.class, self -> () -> self.greet() + "!")
            .andMixin(Named.class, Greets.class, GREETING)
            .and(ADA)
            .as(Shouts.class);

    assertThat(shouts.shout()).isEqualTo("hello Ada!");
  }

  @Test
  void seesAnOverride() {
    Greets greets =
        ADA.andMixin(Named.class, Greets.class, GREETING)
            .overriddenBy(Merge.of(Named.class, () -> "Grace"))
            .as(Greets.class);

    assertThat(greets.greet()).isEqualTo("hello Grace");
  }

  @Test
  void reportsAnUnmetSelfType() {
    Merge merge = Merge.empty().andMixin(Named.class, Greets.class, GREETING);

    assertFault(
        "Requirement",
        () -> merge.as(Greets.class),
        "the mixin Greets needs the whole to be a Named, but nothing gives name()");
    assertFault(
        "Requirement",
        () -> ADA.andMixin(String.class, Greets.class, self -> () -> self),
        "no merge can be");
  }

  private static final Mixin<Greets, Shouts> EAGER =
      self -> {
        String greeting = self.greet();
        return () -> greeting + "!";
      };

  @Test
  void mayCallAnEarlierMixinWhileBinding() {
    Merge merge =
        ADA.andMixin(Named.class, Greets.class, GREETING)
            .andMixin(Greets.class, Shouts.class, EAGER);

    assertThat(merge.as(Shouts.class).shout()).isEqualTo("hello Ada!");
  }

  @Test
  void namesAMixinThatIsNotBoundYet() {
    Merge merge =
        ADA.andMixin(Greets.class, Shouts.class, EAGER)
            .andMixin(Named.class, Greets.class, GREETING);

    assertThat(assertThrows(IllegalStateException.class, () -> merge.as(Shouts.class)))
        .hasMessageThat()
        .startsWith("greet() needs the part Greets, which is not made yet");
  }

  @Test
  void namesAMixinThatBindsNull() {
    Merge merge = ADA.andMixin(Object.class, Greets.class, self -> null);

    assertThat(assertThrows(NullPointerException.class, () -> merge.as(Greets.class)))
        .hasMessageThat()
        .isEqualTo("The mixin Greets returned null from bind");
  }
}
