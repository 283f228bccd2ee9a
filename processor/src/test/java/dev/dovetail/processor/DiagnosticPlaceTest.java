package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.dovetail.processor.testing.TestCompiler;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** Each diagnostic stands on the line that the user must change. */
class DiagnosticPlaceTest {
  private static final JavaFileObject SOURCE =
      JavaFileObjects.forSourceString(
          "Places",
          """
          import dev.dovetail.*;
          @Trait class Deck { String draw() { return "card"; } }
          @Trait abstract class Needs { abstract int size(); }
          @Compose interface Misspelt {
            @Part(without = "drwa") Deck deck();
          }
          @Compose interface Lacking {
            @Part Deck deck();
            @Part Needs needs();
            String draw();
            String draw(int cards);
          }
          @Compose(Deck.class) interface Clashing {
            @Part Deck other();
            @Part java.util.function.Supplier<String> one();
            @Part java.util.function.Supplier<String> two();
          }
          """);

  @Test
  void standsOnTheNearestDeclaration() {
    Compilation compiled = javac().withProcessors(new DovetailProcessor()).compile(SOURCE);

    assertThat(compiled)
        .hadErrorContaining("[Dovetail/Declaration]")
        .inFile(SOURCE)
        .onLineContaining("drwa");
    assertThat(compiled)
        .hadErrorContaining("[Dovetail/Requirement]")
        .inFile(SOURCE)
        .onLineContaining("@Part Needs");
    assertThat(compiled)
        .hadErrorContaining("[Dovetail/Missing]")
        .inFile(SOURCE)
        .onLineContaining("int cards");
    assertThat(compiled)
        .hadErrorContaining("[Dovetail/Conflict]")
        .inFile(SOURCE)
        .onLineContaining("interface Clashing");
    assertThat(compiled).hadErrorCount(4);
  }

  @Test
  void remarksOnAHelperThatOtherwiseRunsInPlaceOf() {
    var compiled =
        TestCompiler.JAVAC.compile(
            """
            import dev.dovetail.*;
            @Signature interface Doc<D> { D text(String s); D bold(D in); }
            interface Html { String html(); }
            @Operation(of = Html.class, over = Doc.class) class ToHtml {
              private String bold(Html in) { return "<b>"; }
              @Otherwise String other() { return "?"; }
            }
            """);

    assertThat(compiled.assertClean().diagnostics()).hasSize(1);
    assertThat(compiled.diagnostics().get(0).line()).isEqualTo(5);
    assertThat(compiled.diagnostics().get(0).text()).contains("bold(Html) in ToHtml is private");
  }
}
