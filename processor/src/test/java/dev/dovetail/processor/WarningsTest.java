package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.TestCompiler;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What compiles, but is probably not meant. */
class WarningsTest {
  private static final String TRAITS =
      """
      import dev.dovetail.*;
      @Trait class Counter { private int n; public int next() { return ++n; } }
      @Trait abstract class Greets { abstract String name(); public String greet() { return name(); } }
      class Plain { public int one() { return 1; } }
      """;

  private static List<String> headlines(TestCompiler compiler, String source) {
    Compilation compiled = compiler.compile(TRAITS + source);
    assertThat(compiled.errors()).isEmpty();
    return compiled.diagnostics().stream()
        .filter(message -> message.code().isPresent())
        .map(message -> message.text().lines().findFirst().orElseThrow())
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void clonesWouldShareAPart(TestCompiler compiler) {
    String source =
        """
        @Compose({Counter.class, Plain.class}) interface Ids extends Cloneable { int next(); }
        @Compose(Greets.class) final class Person extends ComposedPerson implements Cloneable {
          String name = "";
          @Override String name() { return name; }
        }
        @Compose(Plain.class) interface Stateless extends Cloneable { int one(); }
        @SuppressWarnings("dovetail") @Compose(Counter.class) interface Meant extends Cloneable {}
        """;
    assertThat(headlines(compiler, source))
        .containsExactly(
            "[Dovetail/Declaration] Ids is Cloneable, but a clone would share its part Counter, which has state",
            "[Dovetail/Declaration] Person is Cloneable, but a clone would share its part Greets, which keeps calling the original");
  }

  @Test
  void aPartHasNoTraitAnnotation() {
    String source =
        """
        @Compose interface Forgot { @Part Plain plain(); @Part Runnable task(); @Part StringBuilder text(); }
        @SuppressWarnings("dovetail") @Compose interface Meant { @Part Plain plain(); }
        """;
    assertThat(headlines(TestCompiler.JAVAC, source))
        .containsExactly(
            "[Dovetail/Declaration] Plain has no @Trait, so plain() is an object to hand to the constructor of ComposedForgot");
  }

  @Test
  void aWrapperOfPreviewMethodsEarnsNoWarning() {
    Compilation compiled =
        TestCompiler.JAVAC.compile(
            """
        import com.sun.source.tree.TreeVisitor;
        @dev.dovetail.Compose interface Visits<R, P> extends TreeVisitor<R, P> { @dev.dovetail.Part TreeVisitor<R, P> inner(); }
        """);
    assertThat(compiled.assertClean().generatedSources().get("ComposedVisits.java"))
        .contains("visitMethod(");
  }
}
