package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.JavaType.Declared;
import java.util.List;

/** What a method is derived from: the whole merge, or the sources of one nested object. */
interface Scope {
  /** The methods of that name, in part order. */
  List<Candidate> candidates(Use use);

  /**
   * All of the scope as one object of the interface.
   *
   * @param running the default method that is to run on it, whose layers have had their turn
   */
  Outcome<Value> seenAs(Declared type, String running);

  /** The same without the layer on that level and all above it. */
  Scope below(int level);

  /**
   * Whether the use is of a signature's constructor, which makes a node even if no part has a say.
   */
  default boolean isConstructor(Use use) {
    return false;
  }
}
