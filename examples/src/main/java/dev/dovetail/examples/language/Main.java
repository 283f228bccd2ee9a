package dev.dovetail.examples.language;

import dev.dovetail.examples.language.core.ProgramException;
import dev.dovetail.examples.language.core.Scope;
import dev.dovetail.examples.language.core.Type;
import dev.dovetail.examples.language.numbers.Numbers;
import dev.dovetail.examples.language.syntax.Parser;
import java.io.PrintStream;
import java.util.List;

/** Runs the program given as arguments, or a sample, and shows the result of every operation. */
public final class Main {
  private static final String SAMPLE =
      "let double = fun (n: Int) -> n * (1 + 1) in if 2 < 3 then double(answer) else 0";

  // One name is predefined, so that a program can have a free variable and still run.
  private static final Scope<Type> TYPES = Scope.<Type>empty().with("answer", Numbers.INT);
  private static final Scope<Object> VALUES = Scope.empty().with("answer", 42L);

  private Main() {}

  public static void main(String[] args) {
    int status = run(List.of(args), System.out, System.err);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(List<String> args, PrintStream out, PrintStream err) {
    try {
      report(args.isEmpty() ? SAMPLE : String.join(" ", args)).forEach(out::println);
      return 0;
    } catch (ProgramException e) {
      err.println(e.getMessage());
    } catch (StackOverflowError e) {
      // The parser bounds the text, but a short program can still nest its calls without measure.
      err.println("stack overflow: the program nests too deeply");
    }
    return 1;
  }

  private static List<String> report(String source) {
    Expression program = Parser.parse(new ComposedLanguage(), source);
    Type type = program.type(TYPES);
    return List.of(
        "program:        " + program.print(),
        "free variables: " + program.freeVariables(),
        "folded:         " + program.fold().print(),
        "type:           " + type,
        "value:          " + program.eval(VALUES));
  }
}
