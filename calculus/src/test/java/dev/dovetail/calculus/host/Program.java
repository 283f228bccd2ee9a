package dev.dovetail.calculus.host;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * Declarations that javac has accepted, seen both by javac and by the calculus. Types are written
 * as in source; the type parameters of a class named {@code Scope} serve as free variables.
 */
public final class Program {
  private static final List<String> PACKAGES =
      List.of("sample", "java.lang", "java.io", "java.util", "java.util.function");
  private static final Set<String> PRIMITIVES = Set.of("int", "long", "boolean");

  private static final JavaFileManager FILES =
      ToolProvider.getSystemJavaCompiler().getStandardFileManager(null, null, null);

  private final Elements elements;
  private final Types types;
  private final Mirrors mirrors;
  private final JavaModel model;

  public Program(String declarations) {
    this(
        Map.of(
            "Sample",
            "package sample;"
                + PACKAGES.stream().map(p -> "import " + p + ".*;").collect(joining())
                + declarations));
  }

  /** The sources by file name. */
  public Program(Map<String, String> sources) {
    DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
    JavacTask task = analyzed(sources, reported);
    assertThat(errors(reported)).isEmpty();
    elements = task.getElements();
    types = task.getTypes();
    mirrors = new Mirrors(elements);
    model = JavaModel.over(name -> mirrors.declaration(elements.getTypeElement(name)));
  }

  public JavaModel model() {
    return model;
  }

  public Types javac() {
    return types;
  }

  public Elements elements() {
    return elements;
  }

  public JavaType type(TypeMirror mirror) {
    return mirrors.type(mirror);
  }

  public JavaType type(String text) {
    return mirrors.type(mirror(text));
  }

  public Declared declared(String text) {
    return (Declared) type(text);
  }

  /** The members of that name which the calculus finds in the type. */
  public List<Method> methods(String type, String name) {
    return model.members().of(type(type)).stream().filter(m -> m.name().equals(name)).toList();
  }

  /** The one member of that name. */
  public Method method(String type, String name) {
    List<Method> found = methods(type, name);
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  public TypeMirror mirror(String text) {
    Tokens tokens = new Tokens(text);
    TypeMirror mirror = parse(tokens);
    tokens.expectEnd();
    return mirror;
  }

  private TypeMirror parse(Tokens tokens) {
    if (tokens.skip("?")) {
      return types.getWildcardType(
          tokens.skip("extends") ? parse(tokens) : null,
          tokens.skip("super") ? parse(tokens) : null);
    }
    TypeMirror type = named(tokens);
    while (tokens.skip("[")) {
      tokens.expect("]");
      type = types.getArrayType(type);
    }
    return type;
  }

  private TypeMirror named(Tokens tokens) {
    String name = tokens.next();
    if (PRIMITIVES.contains(name)) {
      return types.getPrimitiveType(TypeKind.valueOf(name.toUpperCase(Locale.ROOT)));
    } else if (name.length() == 1) {
      return find("Scope").getTypeParameters().stream()
          .filter(v -> v.getSimpleName().contentEquals(name))
          .findFirst()
          .orElseThrow()
          .asType();
    }
    DeclaredType type = types.getDeclaredType(find(name), arguments(tokens));
    while (tokens.skip(".")) {
      TypeElement inner = elements.getTypeElement(type.asElement() + "." + tokens.next());
      type = types.getDeclaredType(type, inner, arguments(tokens));
    }
    return type;
  }

  private TypeMirror[] arguments(Tokens tokens) {
    List<TypeMirror> arguments = new ArrayList<>();
    if (tokens.skip("<")) {
      do {
        arguments.add(parse(tokens));
      } while (tokens.skip(","));
      tokens.expect(">");
    }
    return arguments.toArray(TypeMirror[]::new);
  }

  private TypeElement find(String name) {
    return PACKAGES.stream()
        .flatMap(p -> Stream.ofNullable(elements.getTypeElement(p + "." + name)))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no class " + name));
  }

  /** What javac has against the sources. */
  static List<Diagnostic<? extends JavaFileObject>> errors(Map<String, String> sources) {
    DiagnosticCollector<JavaFileObject> reported = new DiagnosticCollector<>();
    analyzed(sources, reported);
    return errors(reported);
  }

  private static List<Diagnostic<? extends JavaFileObject>> errors(
      DiagnosticCollector<JavaFileObject> reported) {
    return reported.getDiagnostics().stream()
        .filter(d -> d.getKind() == Diagnostic.Kind.ERROR)
        .toList();
  }

  private static JavacTask analyzed(
      Map<String, String> sources, DiagnosticCollector<JavaFileObject> reported) {
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach(
        (name, source) ->
            files.add(
                new SimpleJavaFileObject(
                    URI.create("string:///" + name + ".java"), JavaFileObject.Kind.SOURCE) {
                  @Override
                  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                    return source;
                  }
                }));
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    FILES,
                    reported,
                    List.of("-proc:none", "-Xmaxerrs", "10000"),
                    null,
                    files);
    try {
      task.analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return task;
  }
}
