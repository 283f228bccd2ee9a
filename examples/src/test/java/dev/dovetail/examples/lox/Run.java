package dev.dovetail.examples.lox;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What {@link Main} did. */
record Run(int status, List<String> out, List<String> err) {
  static Run of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(List.of(args), new PrintWriter(out), new PrintWriter(err));
    return new Run(status, out.toString().lines().toList(), err.toString().lines().toList());
  }

  static Run script(Path directory, String language, String source) throws IOException {
    return of(
        "--" + language, Files.writeString(directory.resolve("script.lox"), source).toString());
  }
}
