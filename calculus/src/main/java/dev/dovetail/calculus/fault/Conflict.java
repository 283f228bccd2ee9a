package dev.dovetail.calculus.fault;

import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.relation.Clash;
import dev.dovetail.calculus.relation.Rule;
import java.util.List;

/**
 * Two offers that the merge rule does not let stand together.
 *
 * @param acceptedBy the rules under which they could
 */
public record Conflict(Offer left, Offer right, Clash clash, Rule rule, List<Rule> acceptedBy) {}
