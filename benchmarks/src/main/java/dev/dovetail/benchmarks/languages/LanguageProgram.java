package dev.dovetail.benchmarks.languages;

import dev.dovetail.benchmarks.compile.Program;
import dev.dovetail.benchmarks.compile.SourceFolder;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A language as a user of Dovetail writes it: a signature, and a trait for each operation. */
public record LanguageProgram(int constructors, int operations) implements Program {
  @Override
  public void writeForDovetail(SourceFolder folder) throws IOException {
    List<Constructor> all = Constructor.first(constructors);
    folder.write(
        "Syntax",
        "@dev.dovetail.Signature interface Syntax<E> {\n%s\n}"
            .formatted(
                Constructor.lines(all, c -> "  E %s(%s);".formatted(c.name(), c.parameters("E")))));
    for (int i = 0; i < operations; i++) {
      writeOperation(folder, all, "Eval" + i, "eval" + i);
    }
    folder.write("Exp", "interface Exp extends %s {}".formatted(list("Eval%d")));
    folder.write(
        "Lang",
        "@dev.dovetail.Compose({%s})\ninterface Lang extends Syntax<Exp> {}"
            .formatted(list("Eval%dCases.class")));
  }

  @Override
  public String toString() {
    return constructors + "x" + operations + "-cells";
  }

  private static void writeOperation(
      SourceFolder folder, List<Constructor> all, String type, String method) throws IOException {
    folder.write(type, "interface %s { int %s(int x); }".formatted(type, method));
    String cases =
        Constructor.lines(
            all,
            c ->
                "  int %s(%s, int x) { return %s; }"
                    .formatted(
                        c.name(), c.parameters(type), c.formula("", "%s." + method + "(%s)")));
    folder.write(
        type + "Cases",
        "@dev.dovetail.Operation(of = %1$s.class, over = Syntax.class)\nclass %1$sCases {\n%2$s\n}"
            .formatted(type, cases));
  }

  private String list(String format) {
    return IntStream.range(0, operations)
        .mapToObj(format::formatted)
        .collect(Collectors.joining(", "));
  }
}
