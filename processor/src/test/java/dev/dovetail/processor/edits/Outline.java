package dev.dovetail.processor.edits;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Where the classes, methods and annotations of a case stand in its text. */
final class Outline {
  /** A stretch of one file of one compilation. */
  record Span(int unit, String file, int start, int end, String text) {
    Span from(int newStart, int newEnd) {
      return new Span(unit, file, newStart, newEnd, text);
    }

    String content() {
      return text.substring(start, end);
    }

    boolean hasLine(int line) {
      return lineAt(start) <= line && line <= lineAt(end);
    }

    private long lineAt(int position) {
      return 1 + text.chars().limit(position).filter(c -> c == '\n').count();
    }
  }

  /** A method; its annotations are as written. */
  record Member(String name, Span span, List<String> annotations, boolean hasBody) {}

  /** A class or an interface, with its annotations by simple name. */
  record ClassText(
      String name,
      boolean isInterface,
      boolean isGeneric,
      Span span,
      Map<String, Span> annotations,
      List<Member> methods) {
    boolean isComposition() {
      return annotations.containsKey("Compose");
    }

    /** Just before the closing brace. */
    Span inside() {
      return span.from(span.end() - 1, span.end() - 1);
    }

    Span after() {
      return span.from(span.end(), span.end());
    }
  }

  private Outline() {}

  /** Inner classes come before those around them. */
  static List<ClassText> of(List<Map<String, String>> compilations) {
    List<ClassText> types = new ArrayList<>();
    for (int unit = 0; unit < compilations.size(); unit++) {
      for (Map.Entry<String, String> file : compilations.get(unit).entrySet()) {
        read(new Span(unit, file.getKey(), 0, 0, file.getValue()), types);
      }
    }
    return types;
  }

  private static void read(Span file, List<ClassText> types) {
    JavaFileObject source =
        new SimpleJavaFileObject(
            URI.create("string:///" + file.file()), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return file.text();
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, null, null, List.of(source));
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    try {
      for (CompilationUnitTree unit : task.parse()) {
        Function<Tree, Span> span =
            tree ->
                file.from(
                    (int) positions.getStartPosition(unit, tree),
                    (int) positions.getEndPosition(unit, tree));
        collect(unit.getTypeDecls(), span, types);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void collect(
      List<? extends Tree> trees, Function<Tree, Span> span, List<ClassText> types) {
    for (Tree tree : trees) {
      if (tree instanceof ClassTree type) {
        collect(type.getMembers(), span, types);
        Map<String, Span> annotations = new HashMap<>();
        type.getModifiers()
            .getAnnotations()
            .forEach(
                a ->
                    annotations.put(
                        a.getAnnotationType().toString().replaceAll(".*\\.", ""), span.apply(a)));
        List<Member> methods = new ArrayList<>();
        for (Tree member : type.getMembers()) {
          if (member instanceof MethodTree method) {
            List<String> marks =
                method.getModifiers().getAnnotations().stream()
                    .map(a -> span.apply(a).content())
                    .toList();
            methods.add(
                new Member(
                    method.getName().toString(),
                    span.apply(method),
                    marks,
                    method.getBody() != null));
          }
        }
        types.add(
            new ClassText(
                type.getSimpleName().toString(),
                type.getKind() == Tree.Kind.INTERFACE,
                !type.getTypeParameters().isEmpty(),
                span.apply(type),
                annotations,
                methods));
      }
    }
  }
}
