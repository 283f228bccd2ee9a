package dev.dovetail.examples.lox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dovetail.examples.lox.core.Language;
import dev.dovetail.examples.lox.core.Outcome;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Runs a script: {@code Main [--calculator | --procedural | --extended] FILE}. */
public final class Main {
  private static final int USAGE = 64;
  private static final int NO_INPUT = 66;

  private static final Map<String, Function<PrintWriter, Language>> LANGUAGES =
      Map.of(
          "--calculator", ComposedCalculator::new,
          "--procedural", ComposedProcedural::new,
          "--lox", ComposedLox::new,
          "--extended", out -> new ComposedExtended(out, Extended.Expression.class));

  private Main() {}

  public static void main(String[] args) {
    int status = run(List.of(args), writer(System.out), writer(System.err));
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(List<String> args, PrintWriter out, PrintWriter err) {
    Outcome outcome;
    try {
      outcome = outcome(args, out);
    } finally {
      out.flush();
    }
    outcome.errors().forEach(err::println);
    err.flush();
    return outcome.status();
  }

  private static Outcome outcome(List<String> args, PrintWriter out) {
    Function<PrintWriter, Language> language =
        LANGUAGES.get(args.size() == 2 ? args.get(0) : "--lox");
    if (args.isEmpty() || args.size() > 2 || language == null) {
      return new Outcome(
          USAGE, List.of("Usage: Main [--calculator | --procedural | --extended] FILE"));
    }
    String file = args.get(args.size() - 1);
    try {
      return language.apply(out).run(new String(Files.readAllBytes(Path.of(file)), UTF_8));
    } catch (IOException | InvalidPathException e) {
      return new Outcome(NO_INPUT, List.of("Cannot read " + file + "."));
    }
  }

  /** A terminal sees each line at once. A pipe or a file gets them in blocks, which is faster. */
  @SuppressWarnings("SystemConsoleNull")
  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), System.console() != null);
  }
}
