package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What generated classes hold, and what they carry over from the user's declarations. */
class GeneratedClassTest {
  private static final String NULLNESS =
      """
      import java.util.*;
      import org.jspecify.annotations.*;
      @java.lang.annotation.Target({java.lang.annotation.ElementType.METHOD, java.lang.annotation.ElementType.PARAMETER}) @interface CheckForNull {}
      interface Finds<T extends @Nullable Object> {
        @Nullable T first(Map<String, ? extends @Nullable List<@Nullable T>> from, String @Nullable [] keys);
        T plain(Map.@Nullable Entry<String, T> entry);
        @CheckForNull String legacy(@CheckForNull String key);
        @Deprecated(forRemoval = true) void old();
      }
      """;

  private static final String WRAPPER =
      "@dev.dovetail.Compose interface Wrap extends Finds<@org.jspecify.annotations.Nullable"
          + " String> { @dev.dovetail.Part Finds<String> inner(); }";

  private static String flat(Compilation compiled) {
    return compiled
        .assertClean()
        .generatedSources()
        .get("ComposedWrap.java")
        .replaceAll("\\s+", " ");
  }

  private static void assertCarriesTypeAnnotations(String generated) {
    assertThat(generated)
        .contains(
            "@Nullable String first(Map<String, ? extends @Nullable List<@Nullable String>> from,"
                + " String @Nullable [] keys)");
    assertThat(generated)
        .containsMatch(
            "@Nullable String plain\\(Map\\. ?@Nullable Entry<String, @Nullable String> entry\\)");
  }

  @ParameterizedTest
  @EnumSource
  void carriesNullnessAndDeprecationAtEveryDepth(TestCompiler compiler) {
    String generated =
        flat(
            compiler
                .job()
                .allowingForeignAnnotations()
                .source("Main.java", NULLNESS + WRAPPER)
                .compile());

    assertCarriesTypeAnnotations(generated);
    assertThat(generated).contains("@CheckForNull public String legacy(@CheckForNull String key)");
    assertThat(generated).containsMatch("@Deprecated\\( ?forRemoval = true ?\\) public void old");
  }

  @Test
  void carriesThemFromClassFilesWhereTheCompilerShowsThem() {
    Compilation library =
        TestCompiler.JAVAC
            .job()
            .allowingForeignAnnotations()
            .options("-parameters")
            .source("Finds.java", NULLNESS)
            .compile();

    String generated =
        flat(
            TestCompiler.JAVAC
                .job()
                .allowingForeignAnnotations()
                .after(library)
                .source("Wrap.java", WRAPPER)
                .compile());

    assertThat(generated).contains("@CheckForNull public String legacy(@CheckForNull String key)");
    assertThat(generated).doesNotContain("NullMarked");
    if (Runtime.version().feature() >= 22) {
      assertCarriesTypeAnnotations(generated);
    }
  }

  private static final String LANGUAGE =
      """
      import dev.dovetail.*;
      @Signature interface Num<E> { E lit(int value); E add(E left, E right); }
      interface Eval { int eval(); }
      interface Size { int size(); }
      interface Exp extends Eval, Size {}
      @Operation(of = Eval.class, over = Num.class)
      class EvalNum { %1$s int lit(int n) { return n; } int add(Eval a, Eval b) { return a.eval() + b.eval(); } }
      @Operation(of = Size.class, over = Num.class) class SizeNum { %1$s @Otherwise int any() { return 1; } }
      @Compose({EvalNum.class, SizeNum.class}) interface Lang extends Num<Exp> {}
      """;

  private static List<String> fieldsOfAddNode(String state) {
    Compilation compiled = TestCompiler.JAVAC.compile(LANGUAGE.formatted(state)).assertClean();
    List<Field> fields = List.of(compiled.load("ComposedLang$AddNode").getDeclaredFields());
    assertThat(
            Stream.concat(
                    fields.stream(),
                    Arrays.stream(compiled.load("ComposedLang").getDeclaredFields()))
                .allMatch(f -> Modifier.isFinal(f.getModifiers())))
        .isTrue();
    return fields.stream().map(field -> field.getType().getSimpleName()).toList();
  }

  @Test
  void aNodeOfStatelessCasesHoldsItsArgumentsAlone() {
    assertThat(fieldsOfAddNode("")).containsExactly("Exp", "Exp");
  }

  @Test
  void stateInAnyNumberOfOperationsCostsANodeOneReference() {
    assertThat(fieldsOfAddNode("int calls;")).containsExactly("Exp", "Exp", "ComposedLang");
  }

  @ParameterizedTest
  @EnumSource
  void warnsOfAStatefulPartThatASerializableCompositionCannotWrite(TestCompiler compiler) {
    Compilation compiled =
        compiler.compile(
            "class Count { int n; int next() { return ++n; } }\n"
                + "@dev.dovetail.Compose(Count.class) interface Ids extends java.io.Serializable {"
                + " int next(); }");

    assertThat(compiled.succeeded()).isTrue();
    assertThat(compiled.warnings().stream().map(Message::text).collect(joining()))
        .startsWith("[Dovetail/Declaration] Ids is Serializable, but its part Count is not");
  }

  @ParameterizedTest
  @EnumSource
  void refusesMethodsThatNoClassCanHaveTogether(TestCompiler compiler) {
    Compilation compiled =
        compiler.compile(
            """
            import dev.dovetail.*;
            import java.util.*;
            interface OfTexts { int sum(List<String> texts); }
            interface OfNumbers { int sum(List<Integer> numbers); }
            class Texts { int sum(List<String> texts) { return 1; } String get() { return ""; } }
            class Numbers { int sum(List<Integer> numbers) { return 2; } }
            @Compose({Texts.class, Numbers.class}) interface Erased extends OfTexts, OfNumbers {}
            interface Text { String get(); default void both() {} }
            interface Count { Integer get(); default void both() {} }
            @Compose(Texts.class) interface Unrelated extends Text, Count {}
            """);

    assertThat(compiled.errors().stream().filter(Message::inGeneratedFile).toList()).isEmpty();
    assertThat(
            compiled.errors().stream()
                .filter(e -> e.code().isPresent())
                .map(e -> e.text().lines().findFirst().orElseThrow())
                .toList())
        .containsExactly(
            "[Dovetail/Conflict] sum(List<String>) from Texts and sum(List<Integer>) from Numbers"
                + " have the same erasure, so no Erased can have both",
            "[Dovetail/Conflict] Unrelated inherits get() from Text and Count, and Java cannot make"
                + " them one method",
            "[Dovetail/Conflict] Unrelated inherits both() from Text and Count, and Java cannot"
                + " make them one method");
  }

  @ParameterizedTest
  @EnumSource
  void writesNoTypeThatIsOutOfItsBounds(TestCompiler compiler) {
    Compilation compiled =
        compiler.compile(
            """
            @dev.dovetail.Trait class Sorted<T extends Comparable<T>> {}
            @dev.dovetail.Compose interface Whole { @dev.dovetail.Part Sorted<Thread> sorted(); }
            """);

    assertThat(compiled.errors().stream().filter(Message::inGeneratedFile).toList()).isEmpty();
    assertThat(compiled.toString())
        .contains("[Dovetail/Declaration] in Sorted<Thread>, Thread is no Comparable<Thread>");
  }
}
