package dev.dovetail.runtime.internal.plan;

import dev.dovetail.calculus.check.MergeCheck;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Selector;
import java.util.List;
import java.util.stream.Stream;

/** The compiler's messages, with fixes in the notation of {@code Merge}. */
final class Reports {
  private Reports() {}

  static List<Message> of(MergeCheck.Findings findings) {
    return Stream.concat(
            findings.conflicts().stream().map(Reports::of),
            findings.limits().stream().map(Messages::of))
        .toList();
  }

  private static Message of(Conflict conflict) {
    Offer left = conflict.left();
    return Messages.of(conflict, left.head())
        .withFix(keepOne(left.part(), left.head(), conflict.right().part()));
  }

  static Message of(Fault fault, Merged merged) {
    Message message = Messages.of(fault);
    if (fault.isMissing()) {
      return message.plus(Messages.lookalikes(merged, fault));
    }
    if (!(fault.problem() instanceof Problem.Ambiguous ambiguous)) {
      return message;
    }
    Way first = ambiguous.ways().get(0);
    String head =
        "%s(%s)"
            .formatted(
                fault.path().get(0).name(),
                JavaType.spell(first.route().get(0).source().parameterTypes()));
    return message.withFix(
        ambiguous.ways().stream()
            .map(Way::part)
            .filter(part -> !part.equals(first.part()))
            .findFirst()
            .map(rival -> keepOne(first.part(), head, rival))
            .orElse(
                "Leave it out with .without(\"%s\"), or add a part that gives %s with .overriddenBy(...)"
                    .formatted(head, fault.path().get(0))));
  }

  private static String keepOne(Part part, String head, Part rival) {
    return """
    Keep one: call .without("%s") on %s before merging it,
    or let %s win: add it with .overriddenBy(Merge.of(...))\
    """
        .formatted(head, part.name(), rival.name());
  }

  /** A fault in the view that a mixin needs of the whole. */
  static Message ofSelfType(Fault fault, Merged merged, Part mixin, JavaType self) {
    Message message = of(fault, merged);
    return message.withHeadline(
        fault.isMissing() ? Code.REQUIREMENT : message.code(),
        "the mixin %s needs the whole to be a %s, but %s"
            .formatted(mixin.name(), self, message.headline()));
  }

  static List<Message> unknownNames(String setting, List<String> written, Merged merged) {
    List<String> known = merged.offers().stream().map(Offer::head).toList();
    String owner = merged.parts().size() == 1 ? merged.parts().get(0).name() : "the merge";
    return written.stream()
        .filter(name -> merged.offers().stream().noneMatch(Selector.parse(name)::matches))
        .map(name -> Messages.unknownName(setting, name, owner, known))
        .toList();
  }
}
