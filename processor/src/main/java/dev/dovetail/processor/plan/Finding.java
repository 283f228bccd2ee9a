package dev.dovetail.processor.plan;

import dev.dovetail.calculus.fault.Message;
import dev.dovetail.processor.read.Site;

/** A diagnostic, at the declaration that it is about. */
public record Finding(Site site, Message message, boolean isError) {
  /** The message as the compiler is given it. */
  public String text() {
    return message.toString();
  }
}
