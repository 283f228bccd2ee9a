package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.explain.StoredErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.InheritedMethods;
import dev.dovetail.processor.model.Settlement;
import dev.dovetail.processor.model.StoredField;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where the body of each stored getter runs: on the whole, or else on the trait that has it.
 */
final class FirstValues {
  private FirstValues() {}

  /** The calls that give the first values, by the part of their field. */
  static Map<Part, Definition> of(
      Context context, Settlement settlement, Declared extended, List<Declared> supertypes) {
    Map<Part, Definition> calls = new LinkedHashMap<>();
    for (StoredField field :
        Lists.filter(settlement.stored(), each -> each.value().start() == StoredValue.Start.BODY)) {
      Method getter = field.value().getter();
      Part source = field.source();
      if (InheritedMethods.via(context.calculus().java(), supertypes, getter).isPresent()) {
        calls.put(field.part(), forwarding(field, InheritedMethods.part(extended)));
      } else if (source.role() == Part.Role.TRAIT
          && context.members(source.type()).contains(getter)) {
        calls.put(field.part(), forwarding(field, source));
      } else {
        context
            .findings()
            .add(context.host().site(), StoredErrors.firstValueIsHidden(context.host(), getter));
      }
    }
    return Collections.unmodifiableMap(calls);
  }

  private static Definition forwarding(StoredField field, Part receiver) {
    return Definition.forwarding(
        Definition.Purpose.GOAL,
        field.value().getter(),
        field.source(),
        new Value.PartObject(receiver));
  }
}
