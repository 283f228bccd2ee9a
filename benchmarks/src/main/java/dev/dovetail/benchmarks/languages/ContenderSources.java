package dev.dovetail.benchmarks.languages;

import static dev.dovetail.benchmarks.languages.Constructor.lines;
import static dev.dovetail.benchmarks.trees.TreeContender.CASES;
import static dev.dovetail.benchmarks.trees.TreeContender.CLASSES;
import static dev.dovetail.benchmarks.trees.TreeContender.VISITOR;

import dev.dovetail.benchmarks.compile.Program;
import dev.dovetail.benchmarks.compile.SourceFolder;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One language in the shape of each {@link LanguageContender}. A contender's class is a function
 * from a {@link RandomTree}'s code to the function that evaluates that tree.
 */
public record ContenderSources(int constructors) implements Program {
  @Override
  public void writeForDovetail(SourceFolder folder) throws IOException {
    new LanguageProgram(constructors, 1).writeForDovetail(folder);
    List<Constructor> all = Constructor.first(constructors);
    for (LanguageContender contender : LanguageContender.values()) {
      folder.write(contender.name(), source(contender, all));
    }
  }

  @Override
  public String toString() {
    return constructors + "-constructors";
  }

  private static String source(LanguageContender contender, List<Constructor> all) {
    boolean byHand = contender != LanguageContender.CASES;
    String makers =
        lines(
            all,
            c ->
                "case %d: return %s(%s);"
                    .formatted(
                        c.index(),
                        byHand ? "new " + c.className() : "LANG." + c.name(),
                        List.of("code.get()", "read(code)", "read(code), read(code)")
                            .get(c.arity())));
    return """
        import java.nio.IntBuffer;
        import java.util.function.*;

        public final class %s implements Function<int[], IntUnaryOperator> {
          @Override public IntUnaryOperator apply(int[] code) {
            Exp root = read(IntBuffer.wrap(code));
            return x -> run(root, x);
          }

          static Exp read(IntBuffer code) {
            switch (code.get()) {
        %s
              default: throw new IllegalArgumentException();
            }
          }

        %s
        }"""
        .formatted(contender.name(), makers, members(contender, all));
  }

  /** Declares {@code run}. The hand-written shapes have an {@code Exp} of their own. */
  private static String members(LanguageContender contender, List<Constructor> all) {
    return switch (contender) {
      case CASES ->
          """
          static final Lang LANG = new ComposedLang();
          static int run(Exp exp, int x) { return exp.eval0(x); }""";
      case CLASSES ->
          """
          static int run(Exp exp, int x) { return exp.eval(x); }
          abstract static class Exp { abstract int eval(int x); }
          """
              + lines(
                  all,
                  c ->
                      node(
                          c,
                          "",
                          "int eval(int x) { return %s; }"
                              .formatted(c.formula("", "%s.eval(%s)"))));
      case VISITOR -> visitor(all);
      case INSTANCEOF_CHAIN ->
          """
          static int run(Exp exp, int x) {
          %s
            throw new IllegalArgumentException();
          }
          abstract static class Exp {}
          """
                  .formatted(
                      lines(
                          all,
                          c ->
                              "if (exp instanceof %s node) return %s;"
                                  .formatted(c.className(), c.formula("node.", "run(%s, %s)"))))
              + lines(all, c -> node(c, "", ""));
      case TAG_SWITCH ->
          """
          static int run(Exp exp, int x) {
            switch (exp.tag) {
          %s
              default: throw new IllegalArgumentException();
            }
          }
          abstract static class Exp { final int tag; Exp(int tag) { this.tag = tag; } }
          """
                  .formatted(
                      lines(
                          all,
                          c ->
                              "case %d: { var node = (%s) exp; return %s; }"
                                  .formatted(
                                      c.index(), c.className(), c.formula("node.", "run(%s, %s)"))))
              + lines(all, c -> node(c, Integer.toString(c.index()), ""));
    };
  }

  private static String visitor(List<Constructor> all) {
    Function<Constructor, String> head = c -> "int visit(%s node, int x)".formatted(c.className());
    return """
        static final Visitor EVAL = new Evaluator();
        static int run(Exp exp, int x) { return exp.accept(EVAL, x); }
        abstract static class Exp { abstract int accept(Visitor visitor, int x); }
        interface Visitor {
        %s
        }
        static final class Evaluator implements Visitor {
        %s
        }
        """
            .formatted(
                lines(all, c -> head.apply(c) + ";"),
                lines(
                    all,
                    c ->
                        "public %s { return %s; }"
                            .formatted(head.apply(c), c.formula("node.", "%s.accept(this, %s)"))))
        + lines(
            all,
            c ->
                node(
                    c,
                    "",
                    "int accept(Visitor visitor, int x) { return visitor.visit(this, x); }"));
  }

  private static String node(Constructor constructor, String superArguments, String method) {
    String parameters = constructor.parameters("Exp");
    return "static final class %1$s extends Exp { final %2$s; %1$s(%3$s) { super(%4$s); %5$s } %6$s }"
        .formatted(
            constructor.className(),
            parameters.replace(",", "; final"),
            parameters,
            superArguments,
            constructor.fields().stream()
                .map("this.%1$s = %1$s;"::formatted)
                .collect(Collectors.joining(" ")),
            method);
  }
}
