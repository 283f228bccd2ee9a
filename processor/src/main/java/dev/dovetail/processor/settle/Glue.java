package dev.dovetail.processor.settle;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Stacking;
import dev.dovetail.calculus.relation.Calculus;
import java.util.List;

/**
 * A composite's glue among the layers of its parts.
 *
 * @param offers the glue, each method a layer itself where it stands over one
 * @param rest what the parts offer that the glue does not replace
 */
record Glue(Merged offers, Merged rest) {
  /** Glue replaces nothing that a {@code @Super} method still reaches. */
  static Glue over(Calculus calculus, Merged glue, Merged parts) {
    Merged replacing =
        glue.without(
            own ->
                own.isLayer()
                    || Lists.any(
                        layersUnder(calculus, own, parts),
                        layer -> layer.form() == Offer.Form.PLAIN));
    Merged rest = Settler.replacedBy(replacing, parts);
    return new Glue(
        glue.leveled(
            own -> layersUnder(calculus, own, rest).isEmpty() ? own.level() : Offer.FIRST_LAYER),
        rest);
  }

  private static List<Offer> layersUnder(Calculus calculus, Offer glue, Merged parts) {
    return Lists.filter(
        parts.named(glue.name()), offer -> offer.isLayer() && Stacking.meet(calculus, glue, offer));
  }
}
