package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.fault.NearMiss;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Precedence;
import dev.dovetail.calculus.relation.Type.Arrow;
import java.util.List;

/**
 * A method that could serve a use.
 *
 * @param leading what a case is handed before the use's own arguments
 * @param form {@code PLAIN} if it is called now; a case waits until its operation is called
 * @param level that of the offer which it comes from
 */
record Candidate(
    Part part, Value receiver, Arrow type, List<Value> leading, Offer.Form form, int level) {
  static Candidate of(Offer offer) {
    return new Candidate(
        offer.part(),
        new Value.PartObject(offer.part()),
        offer.type(),
        List.of(),
        offer.form(),
        offer.level());
  }

  Method method() {
    return type.source();
  }

  boolean isLayer() {
    return level >= Offer.FIRST_LAYER;
  }

  /** Whether it wins where both could serve: by its level, and on one level by its part. */
  boolean beats(Candidate other, Precedence precedence) {
    return level == other.level ? precedence.wins(part, other.part) : level > other.level;
  }

  /** Like {@link #beats}, but being glue is not enough. */
  boolean outranks(Candidate other, Precedence precedence) {
    return level == other.level ? precedence.outranks(part, other.part) : level > other.level;
  }

  Way way() {
    return Way.of(part, type);
  }

  NearMiss missed(String reason) {
    return new NearMiss(part, method(), reason);
  }
}
