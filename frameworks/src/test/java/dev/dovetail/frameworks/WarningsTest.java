package dev.dovetail.frameworks;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles programs against the real libraries, and reads what Dovetail says of them. */
class WarningsTest {
  private static final String IMPORTS =
      """
      import com.fasterxml.jackson.annotation.*;
      import dev.dovetail.*;
      import jakarta.persistence.*;
      import jakarta.validation.constraints.*;
      import java.lang.annotation.*;
      import org.junit.jupiter.api.*;
      import org.springframework.beans.factory.annotation.*;
      import org.springframework.transaction.annotation.Transactional;
      """;
  private static final String ON_AN_INTERFACE = "@Compose(T.class) interface C { int get(); }";
  private static final String ON_A_CLASS = "@Compose(T.class) class C extends ComposedC {}";

  /** The whole class path would slow down every compilation. */
  private static final String LIBRARIES =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .filter(
              entry ->
                  entry.matches(
                      ".*(annotation|runtime|calculus|jakarta|junit-jupiter-api|junit-platform-commons|apiguardian|spring-(core|beans|tx)).*"))
          .collect(Collectors.joining(File.pathSeparator));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      @Autowired Runnable task;              | @Autowired on the field T.task              | constructor parameter
      @JsonIgnore String secret;             | @JsonIgnore on the field T.secret           | getSecret()
      @Size(max = 1) @Size(min = 1) String s;| @Size on the field T.s                      | getS()
      @BeforeEach private void start() {}    | @BeforeEach on the private method T.start   | Make start public
      @BeforeAll static void start() {}      | @BeforeAll on the static method T.start     | Move start to C
      @JsonCreator T() {}                    | @JsonCreator on the constructor of T        | constructor of C
      private static class Own extends Error { static final long serialVersionUID = 1; } @Transactional(rollbackFor = Own.class) public int get() { return 1; } | @Transactional on T.get() cannot be carried | T.Own is private
      """)
  void bothFormsWarnOf(String member, String what, String fix) throws IOException {
    String trait =
        "@Trait class T { "
            + member
            + (member.contains("get()") ? "" : " public int get() { return 1; }")
            + " }";

    assertWarns(trait + ON_AN_INTERFACE, what, fix);
    assertWarns(trait + ON_A_CLASS, what, fix);
  }

  @Test
  void aClassAnnotationIsCarriedOnlyOntoAClassWhoseTraitsAgree() throws IOException {
    String trait = "@Trait @Transactional class T { public int get() { return 1; } }";
    String both = "@Compose({T.class, U.class}) class C extends ComposedC {}";

    assertWarns(trait + ON_AN_INTERFACE, "@Transactional on the class T", "Put it on C");
    assertWarns(trait + "@Trait class U {}" + both, "@Transactional on the class T", "Put it on C");
    assertThat(warnings(trait + "@Trait @Transactional(readOnly = true) class U {}" + both))
        .hasSize(2);
    assertThat(warnings(trait + "@Trait @Transactional(readOnly = false) class U {}" + both))
        .isEmpty();
    assertThat(warnings(trait + "@Transactional " + ON_AN_INTERFACE)).isEmpty();
  }

  @Test
  void aHiddenMethod() throws IOException {
    String trait =
        "@Trait class T { public int get() { return 1; } @Transactional public void save(int id) {} }";

    assertWarns(
        trait + ON_AN_INTERFACE,
        "@Transactional on T.save(int)",
        "Declare it in C: void save(int id);");
    assertThat(warnings(trait + "@Compose interface C { @Part(without = \"save\") T part(); }"))
        .isEmpty();
  }

  @Test
  void aCaseOfAnOperation() throws IOException {
    assertWarns(
        """
      @Signature interface Num<E> { E lit(int value); }
      interface Eval { int getValue(); }
      @Operation(of = Eval.class, over = Num.class) class T { @JsonIgnore int lit(int value) { return value; } }
      @Compose(T.class) interface C extends Num<Eval> {}
      """,
        "@JsonIgnore on T.lit(int)",
        "the operation's interface");
  }

  @Test
  void aRequirementThatAnotherTraitMeets() throws IOException {
    assertWarns(
        """
      @Trait abstract class T { @Transactional public abstract void save(); }
      @Trait class U { public void save() {} }
      @Compose({T.class, U.class}) class C extends ComposedC {}
      """,
        "@Transactional on T.save()",
        "the save() that meets the requirement");
  }

  @Test
  void aMethodThatGlueReplaces() throws IOException {
    String trait = "@Trait class T { @JsonIgnore public int get() { return 1; } }";
    String glue = "@Compose(T.class) interface C { %s default int get() { return 2; } }";

    assertWarns(trait + glue.formatted(""), "@JsonIgnore on T.get()", "Put it on C.get()");
    assertThat(warnings(trait + glue.formatted("@JsonIgnore"))).isEmpty();
    assertThat(
            warnings(
                trait
                    + "@Compose(T.class) class C extends ComposedC { public int get() { return 2; } }"))
        .isEmpty();
  }

  @Test
  void aMethodThatTheTraitOverrides() throws IOException {
    String trait =
        "interface Api { @JsonIgnore int get(); } @Trait class T implements Api { public int get() { return 1; } }";

    assertWarns(trait + ON_A_CLASS, "@JsonIgnore on Api.get()", "Put it on T.get()");
    assertThat(warnings(trait + "@Compose(T.class) class C extends ComposedC implements Api {}"))
        .isEmpty();
  }

  @Test
  void aParametersConstraintOnAnOverride() throws IOException {
    String trait = "@Trait class T { public void set(@Positive int size) {} }";

    assertWarns(
        trait + "@Compose(T.class) interface C { void set(int n); }",
        "@Positive on a parameter of T.set(int)",
        "parameter n of C.set(int)");
    assertThat(warnings(trait + ON_A_CLASS)).isEmpty();
  }

  @Test
  void aUsersAnnotationCountsIfItIsComposedOfAFrameworks() throws IOException {
    String program =
        "%s @Retention(RetentionPolicy.RUNTIME) @interface Own {} @Trait class T { @Own int field; }"
            + ON_A_CLASS;

    assertWarns(program.formatted("@Autowired"), "@Own on the field T.field", "getField()");
    assertThat(warnings(program.formatted(""))).isEmpty();
  }

  @Test
  void anEntityWhoseTraitsAreNotMapped() throws IOException {
    assertWarns(
        "@Trait class T { @Column public int getSize() { return 1; } } @Entity " + ON_A_CLASS,
        "JPA ignores the traits of the entity C",
        "Put @MappedSuperclass on every listed trait");
  }

  @Test
  void anEntitysFieldThatIsNotMapped() throws IOException {
    String program =
        "@Trait @MappedSuperclass class T { @Id public int getId() { return 1; } } %s @Entity @Compose(T.class) class C extends ComposedC { @Column int size; }";

    assertWarns(
        program.formatted(""), "@Column on the field C.size", "Put @Access(AccessType.FIELD) on C");
    assertThat(warnings(program.formatted("@Access(AccessType.FIELD)"))).isEmpty();
  }

  @Test
  void nullnessAndARecordsComponentsNeedNoWarning() throws IOException {
    assertThat(
            warnings("@Trait class T { @jakarta.annotation.Nullable String name; }" + ON_A_CLASS))
        .isEmpty();
    assertThat(
            warnings(
                "record R(@JsonProperty int get) {} @Compose(R.class) interface C { int get(); }"))
        .isEmpty();
  }

  @Test
  void suppressWarningsSilencesThem() throws IOException {
    String trait = "@Trait class T { @Autowired Runnable task; public int get() { return 1; } }";
    String silence = "@SuppressWarnings({\"unused\", \"dovetail\"}) ";

    assertThat(warnings(trait + silence + ON_A_CLASS)).isEmpty();
    assertThat(warnings(trait + silence + "class Outer { " + ON_AN_INTERFACE + " }")).isEmpty();
  }

  private void assertWarns(String program, String what, String fix) throws IOException {
    List<String> warnings = warnings(program);

    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0)).startsWith("[Dovetail/Declaration] " + what);
    assertThat(warnings.get(0)).contains(fix);
  }

  /** The diagnostics of a program that compiles. */
  private List<String> warnings(String program) throws IOException {
    Path out = Files.createTempDirectory(folder, "build");
    Path source = Files.writeString(out.resolve("Program.java"), IMPORTS + program);
    var compiler = ToolProvider.getSystemJavaCompiler();
    var reported = new DiagnosticCollector<JavaFileObject>();
    try (var files = compiler.getStandardFileManager(null, null, null)) {
      var task =
          compiler.getTask(
              null,
              files,
              reported,
              List.of("-d", out.toString(), "-cp", LIBRARIES),
              null,
              files.getJavaFileObjects(source));
      task.setProcessors(
          ServiceLoader.load(Processor.class).stream()
              .filter(found -> found.type().getName().startsWith("dev.dovetail."))
              .map(ServiceLoader.Provider::get)
              .toList());
      assertWithMessage("%s", reported.getDiagnostics()).that(task.call()).isTrue();
    }
    return reported.getDiagnostics().stream().map(each -> each.getMessage(Locale.ROOT)).toList();
  }
}
