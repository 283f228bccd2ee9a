package dev.dovetail.processor.write;

import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Value;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The Javadoc line that says which parts give a method. */
final class Provenance {
  private static final int MOST_NAMES = 8;

  private Provenance() {}

  /** None where the body is one call or one part, and so says it itself. */
  static Optional<String> of(Body body, Layout layout) {
    if (body instanceof Body.Invoke invoke
        && (invoke.forwards() || invoke.result() instanceof Value.PartObject)) {
      return Optional.empty();
    }
    return Optional.of(
        sentence(
            body instanceof Body.Dispatch ? "Dispatches to " : "From ", body.invokes(), layout));
  }

  static String ofAll(List<Body.Invoke> bodies, Layout layout) {
    return sentence("From ", bodies, layout);
  }

  private static String sentence(String opening, List<Body.Invoke> bodies, Layout layout) {
    DerivedClasses derivedClasses = layout.plan().derivedClasses();
    Set<String> contributors = new LinkedHashSet<>();
    for (Body.Invoke invoke : bodies) {

      invoke.calls().forEach(call -> contributors.add(contributor(call)));
      for (Value result : invoke.result().flattened()) {
        if (result instanceof Value.Nested made) {
          for (Value value : derivedClasses.get(made.classId()).values()) {
            if (value instanceof Value.PartObject object) {
              contributors.add(code(object.part().name()));
            }
          }
        }
      }
    }
    if (contributors.isEmpty()) {
      return "Needs nothing of any part.";
    }
    List<String> names =
        new ArrayList<>(
            List.copyOf(contributors).subList(0, Math.min(MOST_NAMES, contributors.size())));
    String last =
        contributors.size() > MOST_NAMES
            ? (contributors.size() - MOST_NAMES) + " more"
            : names.remove(names.size() - 1);
    return opening + (names.isEmpty() ? "" : String.join(", ", names) + " and ") + last + ".";
  }

  /** A class of merged results may serve several parts, so it names the result by its type. */
  private static String contributor(Call call) {
    return call.receiver() instanceof Value.Held held
        ? "the " + code(held.type().toString()) + " result"
        : code(call.part().name());
  }

  /** Only names and types get here, and those cannot end the tag or the comment. */
  static String code(String text) {
    return "{@code " + text + "}";
  }
}
