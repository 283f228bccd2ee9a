package dev.dovetail.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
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
}
