package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.fault.NearMiss;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Type.Arrow;
import java.util.List;

/**
 * A method that could serve a use.
 *
 * @param leading what a case is handed before the use's own arguments
 * @param form {@code PLAIN} if it is called now; a case waits until its operation is called
 */
record Candidate(Part part, Value receiver, Arrow type, List<Value> leading, Offer.Form form) {
  static Candidate of(Offer offer) {
    return new Candidate(
        offer.part(), new Value.PartObject(offer.part()), offer.type(), List.of(), offer.form());
  }

  Method method() {
    return type.source();
  }

  Way way() {
    return Way.of(part, type);
  }

  NearMiss missed(String reason) {
    return new NearMiss(part, method(), reason);
  }
}
