package dev.dovetail.processor.testing;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * One diagnostic of a compiler or a processor.
 *
 * @param kind an error, a warning or a note; a mandatory warning counts as a warning
 * @param file the path below its source root, such as {@code a/B.java}; empty if it is in no source
 * @param line counted from 1; 0 if it has none
 * @param text the message, with {@code \n} between its lines
 * @param inGeneratedFile whether a processor wrote the file
 */
public record Message(
    Diagnostic.Kind kind, String file, int line, String text, boolean inGeneratedFile) {
  private static final Pattern TAG = Pattern.compile("\\[Dovetail/(\\w+)]");

  static Message of(Diagnostic<? extends JavaFileObject> diagnostic, Workspace workspace) {
    Diagnostic.Kind kind =
        diagnostic.getKind() == Diagnostic.Kind.MANDATORY_WARNING
            ? Diagnostic.Kind.WARNING
            : diagnostic.getKind();
    String text = diagnostic.getMessage(Locale.ROOT).replace("\r\n", "\n");
    if (diagnostic.getSource() == null) {
      return new Message(kind, "", 0, text, false);
    }
    Path path = Path.of(diagnostic.getSource().getName());
    boolean generated = path.startsWith(workspace.generated());
    if (!generated && !path.startsWith(workspace.sources())) {
      return new Message(kind, "", 0, text, false);
    }
    String file = Workspace.name(generated ? workspace.generated() : workspace.sources(), path);
    return new Message(kind, file, (int) Math.max(0, diagnostic.getLineNumber()), text, generated);
  }

  /** The {@code Code} of a message that starts with {@code [Dovetail/Code]}. */
  public Optional<String> code() {
    Matcher tag = TAG.matcher(text);
    return tag.lookingAt() ? Optional.of(tag.group(1)) : Optional.empty();
  }

  /** Whether it stands in a source that the test gave. */
  public boolean inOwnSource() {
    return !file.isEmpty() && !inGeneratedFile;
  }

  @Override
  public String toString() {
    String place = file.isEmpty() ? "" : file + ":" + line + ": ";
    return place + kind.name().toLowerCase(Locale.ROOT) + ": " + text;
  }
}
