package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pastes the edit that a message offers into the program, which must then compile and run. */
class OfferedEditTest {
  private static final Pattern DECLARATION = Pattern.compile("@Part.* abstract .* (\\w+)\\(\\);");
  private static final Pattern MOVED = Pattern.compile("take (.*) out of the @Compose list");

  private static final String TWINS =
      "@Trait class A { int m() { return 1; } int n() { return 1; } } @Trait class B { int m() {"
          + " return 2; } int n() { return 2; } }";

  private static final String NUM =
      """
      @Signature interface Num<E> { E lit(int value); E add(E left, E right); }
      interface Eval { int eval(); }
      interface Print { String print(); }
      interface Exp extends Eval, Print {}
      @Operation(of = Eval.class, over = Num.class)
      class EvalNum { int lit(int n) { return n; } int add(Eval a, Eval b) { return a.eval() + b.eval(); } }
      @Operation(of = Print.class, over = Num.class)
      class PrintNum { String lit(int n) { return "n"; } @Otherwise String other() { return "?"; } }
      """;

  /** A program whose composition is {@code Whole}. */
  record Program(
      String name,
      String traits,
      List<String> listed,
      String rule,
      String header,
      List<String> members) {
    String source() {
      return "import dev.dovetail.*;\nimport java.util.*;\n%s\n@Compose(value = {%s}, rule = MergeRule.%s) %s {\n%s\n}"
          .formatted(
              traits,
              listed.stream().map(trait -> trait + ".class").collect(joining(", ")),
              rule,
              header,
              String.join("\n", members));
    }

    Program edited(String message) {
      List<String> newMembers = new ArrayList<>(members);
      for (Matcher offered = DECLARATION.matcher(message); offered.find(); ) {
        String method = " " + offered.group(1) + "();";
        newMembers.removeIf(member -> member.startsWith("@Part") && member.endsWith(method));
        newMembers.add(offered.group());
      }
      Matcher moved = MOVED.matcher(message);
      List<String> gone = moved.find() ? List.of(moved.group(1).split(" and ", -1)) : List.of();
      return new Program(
          name,
          traits,
          listed.stream().filter(trait -> !gone.contains(trait + ".class")).toList(),
          rule,
          header,
          newMembers);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Program program(String name, String traits, String listed, String... members) {
    return new Program(
        name,
        traits,
        listed.isEmpty() ? List.of() : List.of(listed.split(" ", -1)),
        "APART",
        "abstract class Whole",
        List.of(members));
  }

  private static Program language(String name, String traits, String listed) {
    return new Program(
        name,
        NUM + traits,
        List.of(listed.split(" ", -1)),
        "APART",
        "interface Whole extends Num<Exp>",
        List.of());
  }

  static Stream<Program> programs() {
    String overloads =
        "class A { String m(int n) { return \"\"; } } class B { String m(String s) { return \"\"; }"
            + " }";
    return Stream.of(
        program("two methods at once", TWINS, "A B", "abstract int m();"),
        program("classes without @Trait", TWINS.replace("@Trait", ""), "A B", "abstract int m();"),
        program(
            "a part with attributes",
            TWINS,
            "B",
            "@Part(without = \"n\") abstract A first();",
            "abstract int m();"),
        program(
            "glue replaces another method",
            TWINS,
            "A B",
            "int n() { return 0; }",
            "abstract int m();"),
        program(
            "a final method",
            TWINS.replaceFirst("int m", "final int m"),
            "A B",
            "abstract int m();"),
        program(
            "a clash made by rename",
            "@Trait class A { int x() { return 1; } } @Trait class B { int m() { return 2; } }",
            "",
            "@Part(rename = @Rename(from = \"x\", to = \"m\")) abstract A a();",
            "@Part abstract B b();"),
        program(
            "one overload of several",
            "@Trait class A { int m(int n) { return 1; } int m(String s) { return 1; } } @Trait"
                + " class B { int m(int n) { return 2; } }",
            "A B",
            "abstract int m(String s);",
            "abstract int m(int n);"),
        program(
            "shadowing",
            "@Trait class A { int m(Object o) { return 1; } } @Trait class B { int m(String s) {"
                + " return 2; } }",
            "A B",
            "abstract int m(Object o);"),
        program(
            "two objects",
            "",
            "",
            "@Part abstract Runnable one();",
            "@Part abstract Runnable two();",
            "public abstract void run();"),
        program(
            "a mixin",
            "",
            "",
            "@Part(mixin = true) abstract Runnable one();",
            "@Part abstract Runnable two();"),
        program(
            "a generic trait",
            "@Trait class A<T> { T m(T t) { return t; } }",
            "",
            "@Part abstract A<java.util.List<String>> a();",
            "@Part abstract Other other();",
            "interface Other { java.util.List<String> m(Object o); }"),
        program(
            "two states",
            "@Trait class C { int n; int next() { return ++n; } } @Trait class L extends C {}"
                + " @Trait class R extends C {}",
            "L R",
            "abstract int next();"),
        program(
            "composites",
            TWINS
                + "@Trait @Compose(A.class) interface CA {} @Trait @Compose(B.class) interface CB"
                + " {}",
            "CA CB",
            "abstract int m();"),
        program(
            "results that each have more",
            "interface X { int x(); int s(); } interface Y { int y(); int s(); } interface XY"
                + " extends X, Y {} @Trait class A { X m() { return null; } } @Trait class B { Y"
                + " m() { return null; } }",
            "A B",
            "abstract XY m();"),
        program(
            "nested traits of one name",
            "class P { @Trait static class T { int m() { return 1; } } } class Q { @Trait static"
                + " class T { int m() { return 2; } } }",
            "P.T Q.T",
            "abstract int m();"),
        program(
            "a trait named like a method",
            "@Trait class M { int m() { return 1; } } @Trait class N { int m() { return 2; } }",
            "M N",
            "abstract int m();"),
        program(
            "an ambiguity",
            "class A { int m(CharSequence s) { return 1; } } class B { int m(Comparable<String> s)"
                + " { return 2; } }",
            "A B",
            "abstract int m(String s);"),
        language(
            "cases",
            "@Operation(of = Eval.class, over = Num.class) class Fast { int lit(int n) { return 0;"
                + " } int add(Eval a, Eval b) { return 0; } }",
            "EvalNum PrintNum Fast"),
        language(
            "@Otherwise",
            "@Operation(of = Print.class, over = Num.class) class Terse { @Otherwise String all() {"
                + " return \"\"; } }",
            "EvalNum PrintNum Terse"),
        language(
            "a case and an algebra",
            "class Doubled { Eval lit(int n) { return () -> 2 * n; } }",
            "EvalNum PrintNum Doubled"),
        new Program(
            "DISJOINT",
            overloads,
            List.of("A", "B"),
            "DISJOINT",
            "interface Whole",
            List.of("String m(int n);", "String m(String s);")),
        new Program(
            "MERGEABLE",
            overloads.replace("String m(String s) { return \"\"; }", "int m(int n) { return 1; }"),
            List.of("A", "B"),
            "MERGEABLE",
            "interface Whole",
            List.of("String m(int n);")));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void theOfferedEditMakesTheProgramCompile(Program program) {
    List<Message> errors = TestCompiler.JAVAC.compile(program.source()).errors();

    assertThat(errors).isNotEmpty();
    for (Message error : errors) {
      assertWithMessage("%s", error).that(error.code().orElse("")).isAnyOf("Conflict", "Ambiguous");
      Compilation edited = TestCompiler.JAVAC.compile(program.edited(error.text()).source());
      assertWithMessage("after %s\n%s", error, edited).that(edited.diagnostics()).isEmpty();
    }
  }

  @Test
  void theEditForASpecialCaseLetsItRun() {
    Program fees =
        program(
            "a special case",
            """
            sealed interface Pay {} record Card() implements Pay {} record Cash() implements Pay {}
            @Trait class Rest { int fee(Pay pay) { return 0; } }
            @Trait class Cards { int fee(Card card) { return 2; } }
            class Main {
              public static void main(String[] args) {
                Whole whole = new ComposedWhole();
                System.out.println(whole.fee(new Card()) + " " + whole.fee(new Cash()));
              }
            }
            """,
            "Rest Cards",
            "abstract int fee(Pay pay);");

    String edited = fees.edited(firstError(fees)).source();

    assertThat(TestCompiler.JAVAC.compile(edited).assertClean().runMain()).containsExactly("2 0");
  }

  @Test
  void theOfferedRenamingsSettleEveryClash() {
    Program twins = program("twins", TWINS, "A B", "abstract int m();");
    String message = firstError(twins);
    String renamings =
        message.substring(message.lastIndexOf("rename = ")).lines().findFirst().orElseThrow();

    String edited = twins.edited(message.replaceFirst("without = \\{.*}", renamings)).source();

    assertThat(edited).doesNotContain("without");
    TestCompiler.JAVAC.compile(edited).assertClean();
  }

  @Test
  void theOfferedSuperMethodSettlesTheClash() {
    String traits =
        "@Trait class A { <T> T m(T t) throws Exception { return t; } } @Trait abstract class B { %s <T> T m(T t) throws Exception { return t; } }";
    String message = firstError(program("clashing", traits.formatted(""), "A B"));
    String declaration = message.substring(message.lastIndexOf("@Super"));
    TestCompiler.JAVAC
        .compile(program("stacked", traits.formatted(declaration), "A B").source())
        .assertClean();
  }

  private static String firstError(Program program) {
    return TestCompiler.JAVAC.compile(program.source()).errors().get(0).text();
  }
}
