package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.InheritedMethods;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Runs the default methods of a listed interface on the whole, where the whole implements it. An
 * object of the interface remains only for methods that {@code super} cannot reach.
 */
final class ImplementedTraits {
  private final Context context;
  private final List<Declared> supertypes;
  private final Value inherited;
  private final Set<Part> implemented = new HashSet<>();

  ImplementedTraits(
      Context context, Settlement settlement, Declared extended, List<Declared> supertypes) {
    this.context = context;
    this.supertypes = supertypes;
    this.inherited = new Value.PartObject(InheritedMethods.part(extended));
    if (settlement.root().part().role() == Part.Role.COMPOSITION) {
      for (PartTree tree : settlement.root().listed()) {
        Part part = tree.part();
        if (tree.declaration().is(Flag.INTERFACE)
            && context.hierarchy().isSubtype(extended, part.type())
            && !Lists.any(
                context.members(part.type()),
                m ->
                    AnnotatedWith.part(m)
                        || AnnotatedWith.below(m)
                        || !settlement.nameOf(part, m).equals(m.name()))) {
          implemented.add(part);
        }
      }
    }
  }

  boolean includes(Part part) {
    return implemented.contains(part);
  }

  DerivedClasses apply(DerivedClasses classes) {
    return implemented.isEmpty() ? classes : classes.mapCalls(this::onWhole);
  }

  List<Definition> apply(List<Definition> definitions) {
    return implemented.isEmpty()
        ? definitions
        : Lists.map(
            definitions, d -> d.with(d.outcome().map(body -> body.mapCalls(this::onWhole))));
  }

  /** What sends the remaining object's calls of its other default methods to the whole. */
  List<Definition> redirections(PartTree tree, List<Definition> defined) {
    List<Definition> added = new ArrayList<>();
    for (Method method : Lists.map(tree.offers(), Offer::method)) {
      if (isReachable(method)
          && !Lists.any(defined, d -> d.goal().origin().equals(method.origin()))) {
        added.add(
            Definition.forwarding(Definition.Purpose.REBOUND, method, tree.part(), inherited));
      }
    }
    return added;
  }

  private Call onWhole(Call call) {
    return call.receiver() instanceof Value.PartObject object
            && includes(object.part())
            && isReachable(call.method())
        ? new Call(call.part(), inherited, call.method(), call.arguments())
        : call;
  }

  private boolean isReachable(Method method) {
    return InheritedMethods.via(context.calculus().java(), supertypes, method).isPresent();
  }
}
