package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.explain.AttributeErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Derives the methods of the generated class itself. */
final class Goals {
  private final Context context;
  private final Part whole;
  private final Merged merged;
  private final Derivation derivation;

  Goals(Context context, Part whole, Merged merged, Derivation derivation) {
    this.context = context;
    this.whole = whole;
    this.merged = merged;
    this.derivation = derivation;
  }

  /**
   * The abstract methods of the type, and the inherited ones that a part has.
   *
   * @param accessor defines the {@code @Part} and {@code @Self} methods
   */
  List<Definition> of(Declared type, Function<Method, Optional<Definition>> accessor) {
    List<Definition> definitions = new ArrayList<>();
    for (Method method : context.calculus().java().overridable(type)) {
      define(type, method, accessor).ifPresent(definitions::add);
    }
    return definitions;
  }

  /** The definition of one member of the type, if it needs one. */
  Optional<Definition> define(
      Declared type, Method method, Function<Method, Optional<Definition>> accessor) {
    boolean glue =
        whole.type().equals(type)
            && method.owner().equals(type.declaration())
            && !method.is(Flag.ABSTRACT);
    if (AnnotatedWith.below(method) && whole.type().equals(type)) {
      return Optional.empty();
    } else if (!context.access().canOverride(method)) {
      if (method.needsBody()) {
        context.findings().add(context.host().site(), AccessErrors.method(context, whole, method));
      }
    } else if (method.needsBody() || isStored(method)) {
      return accessor.apply(method).or(() -> Optional.of(required(method)));
    } else if (!glue && !merged.named(method.name()).isEmpty()) {
      return inherited(method);
    }
    return Optional.empty();
  }

  /** A stored getter's body is only its first value, unless it is a layer. */
  private boolean isStored(Method method) {
    return StoredValue.givesFirstValue(method)
        && !Lists.any(
            merged.named(method.name()),
            offer -> offer.part().equals(whole) && offer.standsFor(method));
  }

  Definition required(Method method) {
    return derive(
        method, offer -> !Bindings.isWiderOverload(context.calculus(), offer, whole, method));
  }

  private Definition derive(Method method, Predicate<Offer> usable) {
    return new Definition(
        Definition.Purpose.GOAL,
        method.name(),
        method,
        derivation.method(method.name(), method, usable));
  }

  private Optional<Definition> inherited(Method method) {
    Definition definition = derive(method, offer -> !offer.part().equals(whole));
    Optional<Body> body = definition.outcome().way();
    if (body.isPresent() && body.get() == Body.Kept.INHERITED) {
      return Lists.any(merged.named(method.name()), offer -> isWiderLayer(offer, method))
          ? Optional.of(derive(method.with(Flag.ABSTRACT), offer -> !offer.part().equals(whole)))
          : Optional.empty();
    } else if (body.isEmpty() || !method.is(Flag.FINAL)) {
      return Optional.of(definition);
    }
    Optional<Call> other =
        body.get().calls().stream()
            .filter(call -> !call.method().origin().equals(method.origin()))
            .findFirst();
    other.ifPresent(
        call ->
            context
                .findings()
                .add(context.host().site(), AttributeErrors.replacesInheritedFinal(call, method)));
    return Optional.empty();
  }

  /** Such a layer cannot give the method, and is reported rather than skipped. */
  private boolean isWiderLayer(Offer offer, Method method) {
    return offer.isLayer()
        && offer.form() == Offer.Form.PLAIN
        && !offer.part().equals(whole)
        && offer.hasParametersOf(method)
        && !method.result().equals(offer.method().result())
        && context.hierarchy().isSubtype(method.result(), offer.method().result());
  }
}
