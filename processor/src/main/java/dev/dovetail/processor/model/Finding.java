package dev.dovetail.processor.model;

import dev.dovetail.calculus.fault.Message;
import dev.dovetail.processor.declared.Site;
import javax.tools.Diagnostic;

/** A diagnostic, at the declaration that it is about. */
public record Finding(Site site, Message message, Diagnostic.Kind kind) {
  public boolean isError() {
    return kind == Diagnostic.Kind.ERROR;
  }

  /** The message as the compiler is given it. */
  public String text() {
    return message.toString();
  }
}
