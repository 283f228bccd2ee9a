package dev.dovetail.processor.read;

import javax.lang.model.element.TypeElement;

/** How far the compilation has got with a class. */
public interface Progress {
  /** Whether the class is being compiled. */
  boolean contains(TypeElement type);

  /** Whether another processor may still add members to the class. */
  boolean isUnfinished(TypeElement type);

  /** Whether an earlier build generated the class, and this one has yet to do so again. */
  boolean isStale(TypeElement type);

  /** Whether a later round may still resolve the values of annotations. */
  boolean awaitsValues();

  /** Whether an unresolved type is waited for. If not, whatever names one is left out. */
  boolean awaitsTypes();
}
