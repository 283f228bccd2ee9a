package dev.dovetail.examples.plugins;

import dev.dovetail.examples.algebras.Arithmetic;
import dev.dovetail.examples.algebras.Expression;
import dev.dovetail.examples.algebras.Negation;
import dev.dovetail.runtime.Merge;

/** What the host needs of its plug-ins, taken together. It names none of them. */
public interface Language extends Arithmetic<Expression>, Negation<Expression> {
  /**
   * Merges the extensions. Once this returns, no call can fail for want of a case.
   *
   * @throws MergeException if two of them define the same case, or none defines one that is needed
   */
  static Language of(Iterable<Extension> extensions) {
    Merge merge = Merge.empty();
    for (Extension extension : extensions) {
      merge = merge.and(extension.parts());
    }
    return merge.as(Language.class);
  }
}
