package dev.dovetail.calculus.check;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Clash;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Checks that an {@code @Intersection} record is one: it ends, and its components are apart. */
public final class IntersectionCheck {
  private final Calculus calculus;
  private final Set<Declared> checked = new HashSet<>();

  public IntersectionCheck(Calculus calculus) {
    this.calculus = calculus;
  }

  /** The faults of the chosen records among those written in the type, each reported once. */
  public List<Message> within(JavaType type, Predicate<Declared> chosen) {
    List<Message> messages = new ArrayList<>();
    if (type instanceof Declared record
        && record.is(Flag.INTERSECTION)
        && chosen.test(record)
        && checked.add(record)) {
      messages.addAll(of(record));
    }
    type.children().forEach(child -> messages.addAll(within(child, chosen)));
    return messages;
  }

  public List<Message> of(Declared record) {
    List<Method> components = calculus.java().members().components(record);
    if (components.isEmpty() || !calculus.unfolding().isFinite(record)) {
      String fault = components.isEmpty() ? " has no components" : " is a component of itself";
      return List.of(
          Message.of(
              Code.DECLARATION,
              "the intersection " + record + fault,
              "Give it components of other types, or remove @Intersection."));
    }
    List<Message> messages = new ArrayList<>();
    for (int j = 0; j < components.size(); j++) {
      for (Method left : components.subList(0, j)) {
        Method right = components.get(j);
        Rule.APART
            .clash(calculus, new Base(left.result()), new Base(right.result()))
            .ifPresent(clash -> messages.add(message(record, left, right, clash)));
      }
    }
    return messages;
  }

  private String wrapping(JavaClass record, Method component) {
    JavaType type = component.origin().declaration().result();
    List<TypeVariable> variables = FreeVariables.of(List.of(type));
    String wrapper =
        record.name().simple()
            + component.name().substring(0, 1).toUpperCase(Locale.ROOT)
            + component.name().substring(1);
    String wrapped =
        wrapper
            + (variables.isEmpty() ? "" : "<" + JavaType.spell(Substitution.uses(variables)) + ">");
    List<String> components =
        Lists.map(
            calculus.java().members().components(record.type()),
            c -> (c.name().equals(component.name()) ? wrapped : c.result()) + " " + c.name());
    return "Components are told apart by type, so wrap one:\n  record %s%s(%s value) {}\n  @Intersection record %s%s(%s) {}"
        .formatted(
            wrapper,
            TypeVariable.spell(variables),
            type,
            record.name().simple(),
            TypeVariable.spell(record.type().variables()),
            String.join(", ", components));
  }

  private Message message(Declared record, Method left, Method right, Clash clash) {
    String reason =
        clash.path().isEmpty()
            ? "A value of one type can pass for the other."
            : "Both have "
                + clash.path().stream()
                    .map(step -> step.left().source().head())
                    .collect(joining("."))
                + ".";
    return new Message(
        Code.CONFLICT,
        "the components %s %s and %s %s of the intersection %s are not apart"
            .formatted(left.result(), left.name(), right.result(), right.name(), record),
        List.of(reason),
        wrapping(record.declaration(), right));
  }
}
