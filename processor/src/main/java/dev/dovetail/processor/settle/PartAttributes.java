package dev.dovetail.processor.settle;

import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Selector;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.explain.AttributeErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Checks the attributes of one {@code @Part} method against what its part offers. */
final class PartAttributes {
  private final Context context;
  private final PartEntry entry;
  private final Merged offered;
  private final String owner;

  PartAttributes(Context context, PartEntry entry, Merged offered) {
    this.context = context;
    this.entry = entry;
    this.offered = offered;
    this.owner = entry.tree().part().name();
  }

  /**
   * Checks that each name matches something.
   *
   * @param requirements the abstract methods of the part's traits, under their names so far
   */
  void checkNames(List<Offer> requirements) {
    for (String written : entry.adjustments().without()) {
      if (!matchesAny(written, offered.offers()) && matchesAny(written, requirements)) {
        context.findings().add(entry.site(), AttributeErrors.withoutRequirement(written, owner));
      } else {
        checkName("without", written, offered.offers());
      }
    }
    List<Offer> all = Stream.concat(offered.offers().stream(), requirements.stream()).toList();
    Set<String> seen = new HashSet<>();
    for (Adjustments.Renaming renaming : entry.adjustments().renamings()) {
      checkName("rename", renaming.from(), all);
      if (!renaming.givesIdentifier() || !SourceVersion.isName(renaming.to())) {
        context.findings().add(entry.site(), Messages.impossibleName(renaming));
      } else if (!seen.add(renaming.from())) {
        context.findings().add(entry.site(), AttributeErrors.renamedTwice(renaming));
      }
    }
  }

  private void checkName(String attribute, String written, List<Offer> known) {
    if (matchesAny(written, known)) {
      return;
    }
    Message message =
        entry.tree().offers().stream()
            .filter(Selector.parse(written)::matches)
            .filter(offer -> !context.access().canCall(offer.method()))
            .findFirst()
            .map(hidden -> AccessErrors.method(context, hidden.part(), hidden.method()))
            .orElseGet(
                () ->
                    Messages.unknownName(
                        attribute, written, owner, known.stream().map(Offer::head).toList()));
    context.findings().add(entry.site(), message);
  }

  private static boolean matchesAny(String written, List<Offer> offers) {
    return offers.stream().anyMatch(Selector.parse(written)::matches);
  }

  /** Glue that calls the live part's replaced method would call itself. */
  void checkForLoops(PartTree composite) {
    Method accessor = entry.accessor();
    if (accessor == null || entry.showsOwnMethods()) {
      return;
    }
    for (Method method : entry.replacedByGlueOf(composite, offered, context)) {
      context
          .findings()
          .add(
              entry.site(),
              AttributeErrors.glueCallsItself(context, entry.tree().part(), accessor, method));
    }
  }
}
