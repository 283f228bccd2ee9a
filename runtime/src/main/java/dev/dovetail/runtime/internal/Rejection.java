package dev.dovetail.runtime.internal;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import java.util.List;

/** Carries faults out to the public API, which throws them as a {@code MergeException}. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Message> faults;

  private Rejection(List<Message> faults) {
    super(faults.stream().map(Message::toString).distinct().collect(joining("\n")));
    this.faults = faults;
  }

  public static Rejection of(Code code, String headline, String fix) {
    return new Rejection(List.of(Message.of(code, headline, fix)));
  }

  public static void throwIfAny(List<Message> faults) {
    if (!faults.isEmpty()) {
      throw new Rejection(List.copyOf(faults));
    }
  }

  /** The code of the first fault. */
  public Code code() {
    return faults.get(0).code();
  }

  public List<Message> faults() {
    return faults;
  }
}
