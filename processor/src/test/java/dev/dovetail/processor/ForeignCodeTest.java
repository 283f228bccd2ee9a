package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.testing.Compilation;
import dev.dovetail.processor.testing.CompileJob;
import dev.dovetail.processor.testing.Message;
import dev.dovetail.processor.testing.TestCompiler;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Composes code that nobody wrote for Dovetail: the JDK's own interfaces and abstract classes. */
class ForeignCodeTest {
  /** The user's own declarations earn these warnings; generated code must earn none. */
  private static final String QUIET =
      "@SuppressWarnings({\"deprecation\", \"removal\", \"serial\", \"rawtypes\", \"overloads\","
          + " \"try\", \"unchecked\", \"overrides\"})";

  @ParameterizedTest
  @EnumSource
  void wrapsEveryInterfaceOfJavaBaseAndJavaSql(TestCompiler compiler) throws IOException {
    List<Class<?>> interfaces =
        Stream.concat(publicClasses("java.base").stream(), publicClasses("java.sql").stream())
            .filter(type -> type.isInterface() && !type.isAnnotation() && !type.isSealed())
            .toList();
    CompileJob job = compiler.job();
    for (Class<?> type : interfaces) {
      job.source(
          nameFor(type) + ".java",
          "%s @dev.dovetail.Compose interface %s%s extends %4$s { @dev.dovetail.Part %4$s wrapped(); }"
              .formatted(QUIET, nameFor(type), parameters(type), applied(type)));
    }

    Compilation compiled = job.compile().assertClean();

    assertThat(interfaces.size()).isGreaterThan(300);
    assertThat(compiled.generatedSources()).hasSize(interfaces.size());
  }

  @ParameterizedTest
  @EnumSource
  void takesEveryAbstractClassOfJavaUtilAndJavaIoAsATrait(TestCompiler compiler)
      throws IOException {
    List<Class<?>> classes =
        publicClasses("java.base").stream()
            .filter(type -> Set.of("java.util", "java.io").contains(type.getPackageName()))
            .filter(type -> !type.isInterface() && Modifier.isAbstract(type.getModifiers()))
            .toList();
    List<String> refusals = new ArrayList<>();
    for (Class<?> type : classes) {
      Compilation compiled = compiler.compile(asTrait(type));
      if (compiled.succeeded()) {
        compiled.assertClean();
      }
      for (Message error : compiled.errors()) {
        assertWithMessage("%s", compiled).that(error.inOwnSource()).isTrue();
        assertWithMessage("%s", compiled)
            .that(error.code().orElse("none"))
            .isAnyOf("Declaration", "Inaccessible", "Requirement");
        refusals.add(type.getSimpleName());
      }
    }

    assertThat(classes.size()).isGreaterThan(25);
    assertThat(refusals)
        .containsNoneOf(
            "AbstractList", "AbstractMap", "InputStream", "Reader", "Calendar", "TimerTask");
  }

  @ParameterizedTest
  @EnumSource
  void givesAClassEveryInterfaceAndClassOfJavaUtilAndJavaIo(TestCompiler compiler)
      throws IOException {
    CompileJob job = compiler.job();
    int hosts = 0;
    for (Class<?> type : publicClasses("java.base")) {
      if (Set.of("java.util", "java.io").contains(type.getPackageName()) && canBeMade(type)) {
        String kind = type.isInterface() ? "interface" : "abstract class";
        String fixed =
            "%s %s %s_Fixed extends %s%s {}"
                .formatted(
                    QUIET,
                    kind,
                    nameFor(type),
                    type.getCanonicalName(),
                    angled(type, unused -> "String"));
        String form =
            "@dev.dovetail.Compose(%s = %s_Fixed.class) %s abstract class %2$s_%1$s extends Composed%2$s_%1$s {}";
        String quiet = QUIET.replace("{", "{\"dovetail\", ");
        job.source(
            nameFor(type) + ".java",
            fixed
                + form.formatted("value", nameFor(type), quiet)
                + (type.isInterface() ? "" : form.formatted("superclass", nameFor(type), quiet)));
        hosts += type.isInterface() ? 1 : 2;
      }
    }
    assertThat(hosts).isGreaterThan(100);
    assertThat(job.compile().assertClean().generatedSources()).hasSize(hosts);
  }

  private static boolean canBeMade(Class<?> type) {
    boolean unbounded =
        Arrays.stream(type.getTypeParameters())
            .allMatch(v -> v.getBounds()[0].equals(Object.class));
    return unbounded
        && !type.isSealed()
        && !type.isAnnotation()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(
                    c ->
                        c.getParameterCount() == 0
                            && c.getExceptionTypes().length == 0
                            && (c.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
  }

  /** A composition whose glue meets each requirement, so that the trait's subclass is written. */
  private static String asTrait(Class<?> type) {
    Map<String, String> glue = new TreeMap<>();
    for (Class<?> next = type; next != null; next = next.getSuperclass()) {
      for (java.lang.reflect.Method method :
          Stream.concat(Arrays.stream(next.getDeclaredMethods()), Arrays.stream(next.getMethods()))
              .toList()) {
        if (Modifier.isAbstract(method.getModifiers())
            && !method.getName().matches("equals|hashCode")) {
          glue.putIfAbsent(method.getName() + method.getParameterCount(), anyMethod(method));
        }
      }
    }
    String arguments =
        Arrays.stream(type.getTypeParameters())
            .map(v -> v.getBounds()[0].equals(Object.class) ? "String" : "Thread.State")
            .collect(joining(", ", "<", ">"));
    String trait = type.getTypeParameters().length == 0 ? type.getCanonicalName() : "Applied";
    boolean open =
        Arrays.stream(type.getDeclaredConstructors())
            .anyMatch(
                c ->
                    c.getParameterCount() == 0
                        && (Modifier.isPublic(c.getModifiers())
                            || Modifier.isProtected(c.getModifiers())));
    String applied =
        trait.equals("Applied") && open
            ? "abstract class Applied extends " + type.getCanonicalName() + arguments + " {}"
            : "";
    return "%s\n@dev.dovetail.Compose(%s.class) abstract class Whole { %s }\n%s"
        .formatted(
            QUIET,
            applied.isEmpty() ? type.getCanonicalName() : trait,
            String.join("\n", glue.values()),
            applied);
  }

  /** A method that takes whatever the abstract one takes, and gives whatever it gives. */
  private static String anyMethod(java.lang.reflect.Method method) {
    String parameters =
        IntStream.range(0, method.getParameterCount())
            .mapToObj(i -> "Object p" + i)
            .collect(joining(", "));
    String result =
        method.getReturnType().isPrimitive() ? method.getReturnType().getName() : "<R> R";
    return result
        + " "
        + method.getName()
        + "("
        + parameters
        + ") { throw new UnsupportedOperationException(); }";
  }

  private static String nameFor(Class<?> type) {
    return "W_" + type.getCanonicalName().replace('.', '_');
  }

  private static String applied(Class<?> type) {
    return type.getCanonicalName() + angled(type, TypeVariable::getName);
  }

  private static String parameters(Class<?> type) {
    return angled(
        type,
        v ->
            v.getName()
                + " extends "
                + Arrays.stream(v.getBounds())
                    .map(Type::getTypeName)
                    .collect(joining(" & "))
                    .replace('$', '.'));
  }

  private static String angled(Class<?> type, Function<TypeVariable<?>, String> spelling) {
    return type.getTypeParameters().length == 0
        ? ""
        : Arrays.stream(type.getTypeParameters()).map(spelling).collect(joining(", ", "<", ">"));
  }

  private static List<Class<?>> publicClasses(String moduleName) throws IOException {
    Module module = ModuleLayer.boot().findModule(moduleName).orElseThrow();
    Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules", moduleName);
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".class") && name.contains("/"))
          .map(name -> name.substring(0, name.length() - ".class".length()).replace('/', '.'))
          .filter(name -> module.isExported(name.substring(0, name.lastIndexOf('.'))))
          .sorted()
          .<Class<?>>map(name -> Class.forName(module, name))
          .filter(type -> type != null && isPublic(type) && !isPreview(type))
          .toList();
    }
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  /**
   * Preview types cannot be named without a compiler flag, and reflection does not show the mark.
   */
  private static boolean isPreview(Class<?> type) {
    return PREVIEW.stream().anyMatch(type.getName()::startsWith);
  }

  private static final List<String> PREVIEW =
      List.of(
          "java.util.concurrent.StructuredTaskScope",
          "java.lang.StringTemplate",
          "java.lang.StableValue");
}
