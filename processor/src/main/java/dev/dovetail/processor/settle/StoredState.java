package dev.dovetail.processor.settle;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.processor.explain.StoredErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.MethodNames;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.StoredField;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The fields that a composition holds for its supertypes and its traits.
 *
 * @param accessors their getters and setters, as an operand of the merge
 * @param hasConflicts whether some value was reported not to fit in one field
 */
record StoredState(List<StoredField> fields, Merged accessors, boolean hasConflicts) {
  static final StoredState NONE = new StoredState(List.of(), Merged.EMPTY, false);

  /**
   * Finds the fields.
   *
   * @param offered what the composition and its parts define themselves
   */
  static StoredState of(Context context, PartTree root, MethodNames names, List<Merged> offered) {
    StoredValues found = new StoredValues(context, names);
    found.addAll(root);
    List<StoredField> fields = new ArrayList<>();
    List<Merged> accessors = new ArrayList<>();
    for (String name : found.names()) {
      List<Offer> getters =
          Lists.filter(
              Lists.flatMap(offered, merged -> merged.named(name)), offer -> offer.arity() == 0);
      if (!keepsItself(root, getters, found.declarations(name))) {
        StoredField field = found.field(name, fields.size());
        fields.add(field);
        accessors.add(found.accessors(field));
      }
    }
    return fields.isEmpty()
        ? NONE
        : new StoredState(List.copyOf(fields), Merged.all(accessors), found.hasConflicts());
  }

  /**
   * A class or an object that implements the getter needs no field, nor does glue that replaces it.
   * The glue of a class with traits replaces nothing: {@code super} still reaches the field.
   */
  private static boolean keepsItself(
      PartTree root, List<Offer> getters, List<Method> declarations) {
    boolean isSubclass = root.declaration().extendsGenerated();
    for (Offer offer : Lists.filter(getters, each -> !each.isLayer())) {
      boolean keeps =
          !root.isGlue(offer)
              ? Lists.any(declarations, offer::standsFor)
              : isSubclass
                  ? Lists.any(offer.method().overridden(), StoredState::isDefinedByClass)
                  : !Lists.any(getters, Offer::isLayer);
      if (keeps) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDefinedByClass(Method.Origin origin) {
    return !origin.owner().is(Flag.INTERFACE) && !origin.declaration().is(Flag.ABSTRACT);
  }

  /** The parts with the accessors, and without any method that is reported to clash with one. */
  Merged joinedTo(Context context, Merged parts) {
    if (fields.isEmpty()) {
      return parts;
    }
    Set<Offer> rivals = new HashSet<>();
    for (Offer accessor : accessors.offers()) {
      for (Offer rival :
          Lists.filter(
              parts.named(accessor.name()),
              offer -> offer.standsBeside(accessor) && offer.hasParametersOf(accessor.method()))) {
        rivals.add(rival);
        context
            .findings()
            .add(context.host().site(), StoredErrors.alsoOffered(context.host(), accessor, rival));
      }
    }
    return Merged.all(List.of(parts.without(rivals::contains), accessors));
  }
}
