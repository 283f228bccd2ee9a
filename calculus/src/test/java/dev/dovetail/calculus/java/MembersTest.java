package dev.dovetail.calculus.java;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.calculus.host.Program;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class MembersTest {
  private static final Program PROGRAM =
      new Program(
          """
      class Scope<T extends Wide & Narrow> {}
      interface Wide { Object get(); }
      interface Middle { CharSequence get(); }
      interface Narrow { String get(); }
      interface Rising extends Narrow, Middle, Wide {}
      interface Falling extends Wide, Middle, Narrow {}
      interface Mixed extends Middle, Narrow, Wide {}

      interface Reads { void run() throws IOException, InterruptedException; }
      interface Ends { void run() throws EOFException, ClassNotFoundException; }
      interface ReadsEnds extends Reads, Ends {}
      interface EndsReads extends Ends, Reads {}
      interface Quiet extends Reads, Runnable {}
      interface Raises { <X extends Exception> void run(X x) throws X; }
      interface Rethrows { <Y extends Exception> void run(Y y) throws Y, IOException; }
      interface RaisesRethrows extends Raises, Rethrows {}

      interface Box<T> {
        T get();
        void put(T value);
        List<T> all();
        <U extends T> U narrow(U value);
      }
      interface Texts extends Box<String> { <V extends String> V narrow(V value); }
      interface Node<S extends Node<S>> { S next(); }
      class Outer<T> { abstract class Inner<U> { abstract Map<T, U> get(); } }

      interface Named { List<String> names(Set<String> among); }
      interface Tagged<T> extends Named, Texts {}
      interface OfStrings { void take(List<String> all); }
      interface OfNumbers { void take(List<Number> all); }
      interface Erased extends OfStrings { void take(List all); }
      interface ErasedTwice extends OfStrings, OfNumbers { void take(List all); }
      interface Overloaded extends Consumer<String> { void accept(Integer value); }

      interface Defaulted extends Wide { default Object get() { return 1; } }
      interface Diamond extends Wide, Defaulted {}
      interface Reabstracted extends Defaulted { Object get(); }
      class Concrete { public String get() { return ""; } }
      class ClassWins extends Concrete implements Defaulted {}
      record Point(int y, int x) { int x(int scale) { return x * scale; } }
      """);

  @ParameterizedTest
  @ValueSource(strings = {"Rising", "Falling", "Mixed", "T"})
  void theMostSpecificResultWinsInAnyOrder(String type) {
    assertThat(PROGRAM.method(type, "get").toString()).isEqualTo("String get()");
  }

  @ParameterizedTest
  @CsvSource({
    "ReadsEnds, EOFException",
    "EndsReads, EOFException",
    "Quiet, ''",
    "RaisesRethrows, X"
  })
  void throwsOnlyWhatEveryDeclarationAllows(String type, String thrown) {
    assertThat(JavaType.spell(PROGRAM.method(type, "run").thrown())).isEqualTo(thrown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Box<Number>                  | narrow | <U extends Number> U narrow(U)
      Texts                        | narrow | <V extends String> V narrow(V)
      Texts                        | put    | void put(String)
      Box<? extends Number>        | get    | Number get()
      Box<? super Number>          | get    | Object get()
      Box<? extends Number>        | all    | List<? extends Number> all()
      Node<?>                      | next   | Node<?> next()
      Outer<String>.Inner<Integer> | get    | Map<String, Integer> get()
      Outer<?>.Inner<Integer>      | get    | Map<?, Integer> get()
      """)
  void typeArgumentsReachTheSignature(String type, String name, String signature) {
    assertThat(PROGRAM.method(type, name).toString()).isEqualTo(signature);
  }

  @ParameterizedTest
  @CsvSource({
    "Box, Box, all",
    "Box, Box, narrow",
    "Outer.Inner, Outer.Inner, get",
    "Tagged, Box, get",
    "Tagged, Named, names",
    "Tagged, Texts, narrow"
  })
  void aRawTypeHasTheMembersThatJavacGivesIt(String type, String owner, String name) {
    Element declaration =
        PROGRAM.javac().asElement(PROGRAM.mirror(owner)).getEnclosedElements().stream()
            .filter(e -> e.getSimpleName().contentEquals(name))
            .findFirst()
            .orElseThrow();
    ExecutableType expected =
        (ExecutableType)
            PROGRAM.javac().asMemberOf((DeclaredType) PROGRAM.mirror(type), declaration);
    Method member = PROGRAM.method(type, name);
    assertThat(member.parameterTypes() + " " + member.result())
        .isEqualTo(
            ("[" + expected.getParameterTypes() + "] " + expected.getReturnType())
                .replaceAll("\\w+\\.", ""));
  }

  @ParameterizedTest
  @CsvSource({"Box<? super Number>, true", "Box<? extends Number>, false", "Box<?>, false"})
  void aWildcardParameterTakesOnlyItsLowerBound(String type, boolean expected) {
    JavaType parameter = PROGRAM.method(type, "put").parameterTypes().get(0);
    assertThat(PROGRAM.model().hierarchy().isSubtype(PROGRAM.type("Integer"), parameter))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"Erased, 1", "ErasedTwice, 2"})
  void anErasedSignatureOverrides(String type, int overridden) {
    Method member = PROGRAM.method(type, "take");
    assertThat(member.toString()).isEqualTo("void take(List)");
    assertThat(member.overridden()).hasSize(overridden);
  }

  @Test
  void overloadsStayApart() {
    assertThat(PROGRAM.methods("Overloaded", "accept").stream().map(Method::head).toList())
        .containsExactly("accept(String)", "accept(Integer)");
  }

  @ParameterizedTest
  @CsvSource({
    "Diamond, Defaulted, false",
    "Reabstracted, Reabstracted, true",
    "ClassWins, Concrete, false"
  })
  void theDeclarationThatJavaWouldRunStands(String type, String owner, boolean needsBody) {
    Method member = PROGRAM.method(type, "get");
    assertThat(member.owner().name().simple()).isEqualTo(owner);
    assertThat(member.needsBody()).isEqualTo(needsBody);
  }

  @Test
  void objectsMethodsAreOverridableButNoMembers() {
    assertThat(PROGRAM.methods("Concrete", "toString")).isEmpty();
    assertThat(
            PROGRAM.model().overridable(PROGRAM.declared("Concrete")).stream()
                .map(Method::name)
                .toList())
        .containsExactly("get", "equals", "hashCode", "toString")
        .inOrder();
  }

  @Test
  void componentsComeInTheRecordsOrder() {
    assertThat(
            PROGRAM.model().members().components(PROGRAM.declared("Point")).stream()
                .map(Method::head)
                .toList())
        .containsExactly("y()", "x()")
        .inOrder();
  }
}
