package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Type;

/**
 * Something that a wanted result can be made of: a selected method's result, or a waiting case.
 *
 * @param value the result; for a case, the part that has it
 */
record Source(Candidate from, Value value, Type type) {
  Part part() {
    return from.part();
  }

  boolean isCase() {
    return from.form() != Offer.Form.PLAIN;
  }
}
