package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.processor.explain.ClassFormErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.Erasures;
import dev.dovetail.processor.model.MethodHeads;
import dev.dovetail.processor.model.MethodNames;
import dev.dovetail.processor.model.Settlement;
import dev.dovetail.processor.validate.ClassesWithTraits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Picks the methods that a generated superclass adds to those that its supertypes declare. */
final class OfferedMethods {
  private final Context context;
  private final Settlement settlement;
  private final Merged beneath;
  private final Declared inherited;

  /**
   * Prepares the choice.
   *
   * @param beneath what the parts give, before the class's own methods replace any
   */
  OfferedMethods(Context context, Settlement settlement, Merged beneath, Declared inherited) {
    this.context = context;
    this.settlement = settlement;
    this.beneath = beneath;
    this.inherited = inherited;
  }

  /**
   * One signature for each set of offers that one Java method must stand for.
   *
   * @param declared the methods that the class inherits
   * @param defined the definitions that it has for those
   */
  List<Method> beside(List<Method> declared, List<Definition> defined) {
    Set<MethodNames.Key> serving = new HashSet<>();
    Set<String> failed = new HashSet<>();
    for (Definition definition : defined) {
      definition
          .outcome()
          .way()
          .ifPresentOrElse(
              body ->
                  body.calls()
                      .forEach(
                          call ->
                              serving.add(
                                  new MethodNames.Key(call.part(), call.method().origin()))),
              () -> failed.add(definition.name()));
    }
    Map<String, List<Method>> declaredByName =
        declared.stream().collect(Collectors.groupingBy(Method::name));
    Map<List<Object>, List<Offer>> groups = new LinkedHashMap<>();
    for (Offer offer :
        Lists.filter(beneath.offers(), o -> canAddMethod(o) && !failed.contains(o.name()))) {
      Method method = signature(offer.name(), offer.method());
      boolean serves = serving.contains(new MethodNames.Key(offer.part(), offer.method().origin()));
      List<Method> taken =
          Lists.filter(
              declaredByName.getOrDefault(offer.name(), List.of()),
              other -> Erasures.collide(method, other));
      if (taken.isEmpty() && (!serves || context.host().glueFor(method).isPresent())) {
        groups
            .computeIfAbsent(
                List.of(offer.name(), method.origin().parameters()), unused -> new ArrayList<>())
            .add(offer);
      } else if (!taken.isEmpty() && !serves) {
        checkDecided(offer, taken.get(0));
      }
    }
    return Lists.flatMap(groups.values(), group -> choose(group).stream().toList());
  }

  private boolean canAddMethod(Offer offer) {
    return offer.form() == Offer.Form.PLAIN
        && !offer.part().equals(settlement.root().part())
        && !offer.isOnRequest()
        && offer.method().types().stream()
            .allMatch(type -> Captures.isNameable(type) && context.access().canSpell(type));
  }

  /** A method that is merely inherited must not hide a trait's in silence. */
  private void checkDecided(Offer offer, Method declared) {
    boolean decides =
        declared.is(Flag.ABSTRACT)
            || Lists.any(
                context.host().interfaces(),
                own -> context.hierarchy().inherits(own.declaration(), declared.owner()));
    if (!decides
        && context.host().glueFor(declared).isEmpty()
        && !settlement.isContested(offer.name())
        && !isBeaten(offer, beneath.named(offer.name()))
        && !context.calculus().subtyping().holds(Arrow.of(declared), offer.type())) {
      Part owner =
          new Part(0, declared.owner().name().simple(), Part.Role.TRAIT, declared.owner().type());
      cannotHold(List.of(Way.of(offer.part(), offer.type()), Way.of(owner, Arrow.of(declared))));
    }
  }

  private Optional<Method> choose(List<Offer> group) {
    Offer first = group.get(0);
    Method any = signature(first.name(), first.method());
    Optional<Method> inTheWay = ClassesWithTraits.staticInTheWay(context, inherited, any);
    List<Offer> tops = Lists.filter(group, offer -> !isBeaten(offer, group));
    if (inTheWay.isPresent()) {
      context
          .findings()
          .add(context.host().site(), ClassFormErrors.staticInTheWay(first, inTheWay.get()));
      return Optional.empty();
    } else if (tops.size() == 1) {
      return Optional.of(atWidestAccess(signature(first.name(), tops.get(0).method()), group));
    }
    Optional<Method> settling = context.host().glueFor(any);
    if (settling.isEmpty() && !settlement.isContested(first.name())) {
      cannotHold(
          Lists.map(tops.isEmpty() ? group : tops, offer -> Way.of(offer.part(), offer.type())));
    }
    return settling.map(own -> signature(own.name(), own));
  }

  private boolean isBeaten(Offer offer, List<Offer> others) {
    return Lists.any(
        others,
        other ->
            other.arity() == offer.arity()
                && (beneath.precedence().isGlueFor(other.part(), offer.part())
                    ? !other.part().equals(settlement.root().part())
                    : other.level() > offer.level()
                        || (other.level() == offer.level()
                            && beneath.precedence().outranks(other.part(), offer.part()))));
  }

  private void cannotHold(List<Way> ways) {
    context
        .findings()
        .add(context.host().site(), ClassFormErrors.cannotHoldBoth(context.host(), ways));
  }

  /** A layer need not be as visible as the method under it. */
  private static Method atWidestAccess(Method method, List<Offer> group) {
    Method widest = method;
    for (Offer offer : group) {
      widest = MethodHeads.asVisibleAs(widest, offer.method());
    }
    return widest;
  }

  private Method signature(String name, Method method) {
    return MethodHeads.declaredBy(inherited.declaration(), name, method);
  }
}
