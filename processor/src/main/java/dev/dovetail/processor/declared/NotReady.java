package dev.dovetail.processor.declared;

/** Something that is needed may still come from another processor, in a later round. */
public final class NotReady extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final String A_VALUE = "the value of an annotation";

  private final String awaited;
  private final String mentionedBy;

  public NotReady(String awaited, String mentionedBy) {
    super(awaited, null, false, false);
    this.awaited = awaited;
    this.mentionedBy = mentionedBy;
  }

  /** Waits for a value in an annotation of that class. The compilers do not say which. */
  public static NotReady forValueIn(String className) {
    return new NotReady(A_VALUE, className);
  }

  public boolean isForValue() {
    return awaited.equals(A_VALUE);
  }

  /** The name of the awaited type as it was written, as far as the compiler kept it. */
  public String awaited() {
    return awaited;
  }

  /** The canonical name of the class whose declaration names it. */
  public String mentionedBy() {
    return mentionedBy;
  }
}
