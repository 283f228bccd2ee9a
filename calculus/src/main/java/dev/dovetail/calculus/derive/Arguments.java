package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Container;
import dev.dovetail.calculus.relation.Guarded;
import dev.dovetail.calculus.relation.Records;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Passes a value to a parameter: as it is, by a component, or through a read-only view. */
final class Arguments {
  private final Calculus calculus;

  Arguments(Calculus calculus) {
    this.calculus = calculus;
  }

  Guarded.Cast cast(JavaType type, JavaType parameter) {
    return calculus.guarded().cast(new Base(type), new Base(parameter));
  }

  /** Empty where there is no single cast, or where Java has no sound form for it. */
  Optional<Value> pass(Value value, JavaType parameter) {
    Guarded.Cast cast = cast(value.type(), parameter);
    return cast.exists() ? apply(cast, value, parameter) : Optional.empty();
  }

  private Optional<Value> apply(Guarded.Cast cast, Value value, JavaType target) {
    if (cast instanceof Guarded.Cast.Pick pick) {
      Method accessor = accessors(value.type()).get(pick.operand());
      return apply(pick.then(), new Value.Component(value, accessor), target);
    } else if (cast instanceof Guarded.Cast.Each each) {
      return packed((Declared) target, each.operands(), i -> value);
    } else if (cast instanceof Guarded.Cast.Remake remake) {
      List<Records.Component> components = remake.widening().components();
      return packed(
              remake.widening().to(),
              remake.components(),
              i -> new Value.Component(value, components.get(i).accessor()))
          .map(copy -> new Value.Remade(value, copy));
    } else if (cast == Guarded.Cast.Plain.WIDENED) {
      return Optional.of(target)
          .filter(Captures::isNameable)
          .map(type -> new Value.Widened(value, type));
    } else if (cast instanceof Guarded.Cast.Around around) {
      return view(around.result(), value, target);
    }
    return Optional.of(value);
  }

  private Optional<Value> packed(
      Declared record, List<Guarded.Cast> casts, IntFunction<Value> source) {
    List<Method> accessors = accessors(record);
    List<Value> components = new ArrayList<>();
    for (int i = 0; i < accessors.size(); i++) {
      apply(casts.get(i), source.apply(i), accessors.get(i).result()).ifPresent(components::add);
    }
    return components.size() == accessors.size()
        ? Optional.of(new Value.Packed(record, components))
        : Optional.empty();
  }

  private Optional<Value> view(Guarded.Cast inside, Value value, JavaType target) {
    Container.View view = Container.view(calculus.hierarchy(), value.type(), target).orElseThrow();
    Guarded.Cast elementCast = inside;
    if (view.container() == Container.FUNCTION && inside instanceof Guarded.Cast.Around function) {
      if (function.parameters().get(0) != Guarded.Cast.Plain.SAME) {
        return Optional.empty();
      }
      elementCast = function.result();
    }
    return apply(elementCast, new Value.Element(view.element()), view.wanted())
        .filter(element -> view.container() != Container.SET || keepsDistinct(element))
        .map(
            element ->
                needsWidening(element, view.wanted()) && Captures.isNameable(target)
                    ? new Value.View(
                        view.container(),
                        new Value.Widened(value, target),
                        new Value.Element(view.wanted()),
                        target)
                    : new Value.View(view.container(), value, element, target));
  }

  /** Whether the elements stay as they are, but Java would refuse them inside a type argument. */
  private boolean needsWidening(Value element, JavaType wanted) {
    return element instanceof Value.Widened widened
        ? widened.of() instanceof Value.Element
        : element instanceof Value.Element
            && !calculus
                .hierarchy()
                .contains(new Wildcard(wanted, null, Annotations.NONE), element.type());
  }

  private static boolean keepsDistinct(Value element) {
    return !Lists.any(
        element.flattened(),
        value ->
            value instanceof Value.Component component
                && component.accessor().owner().is(Flag.INTERSECTION));
  }

  private List<Method> accessors(JavaType record) {
    return calculus.java().members().components((Declared) record);
  }

  /** Why a value of the type does not pass for the parameter. */
  String refusal(JavaType type, JavaType parameter) {
    String plain = type + " is not a subtype of " + parameter;
    Optional<Container.View> view = Container.view(calculus.hierarchy(), type, parameter);
    if (view.isPresent()) {
      JavaType element = view.get().element();
      if (pass(new Value.Element(element), view.get().wanted()).isEmpty()) {
        return "in its elements, " + refusal(element, view.get().wanted());
      }
      return plain
          + (view.get().container() == Container.SET
              ? ", and a view of one component could hold an element twice"
              : ", and a view of a Function changes only its result");
    }
    Optional<Records.Widening> widening = calculus.records().widening(type, parameter);
    if (widening.isPresent()) {
      return plain + refusal(widening.get());
    } else if (type instanceof Array && parameter instanceof Array) {
      return plain + ", and an array has no view; declare a List";
    } else if (type.is("java.util.Map") && parameter.is("java.util.Map")) {
      return plain + ", and a view of a Map changes only its values";
    } else if (type instanceof Declared given && given.isRaw()) {
      return plain + ": it is a raw type";
    } else if (couldBeSealed(type, parameter)) {
      return plain + ", and only a sealed " + type + " would be split into its subtypes";
    } else if (parameter instanceof Declared wanted
        && !wanted.arguments().isEmpty()
        && calculus.hierarchy().isSubtype(type, wanted.erasure())) {
      return "%s, and %s has no read-only view; declare its type argument with ? extends"
          .formatted(plain, wanted.erasure());
    }
    return plain;
  }

  private String refusal(Records.Widening widening) {
    String culprit =
        widening.components().stream()
            .filter(
                c ->
                    c.isWidenedArray()
                        || pass(new Value.Element(c.accessor().result()), c.wanted()).isEmpty())
            .findFirst()
            .map(
                c ->
                    ", and its component %s %s does not only give"
                        .formatted(
                            c.accessor().origin().declaration().result(), c.accessor().name()))
            .orElse("");
    return culprit + "; declare its type argument with ? extends";
  }

  private boolean couldBeSealed(JavaType type, JavaType parameter) {
    return type instanceof Declared whole
        && (whole.is(Flag.INTERFACE) || whole.is(Flag.ABSTRACT))
        && !whole.is(Flag.SEALED)
        && parameter instanceof Declared one
        && !one.is(Flag.INTERFACE)
        && calculus.hierarchy().isSubtype(parameter, type);
  }
}
