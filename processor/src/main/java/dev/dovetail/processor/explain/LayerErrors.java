package dev.dovetail.processor.explain;

import static java.util.stream.Collectors.joining;

import dev.dovetail.Operation;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Spelling;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.Stacking;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.PartTree;
import java.util.List;
import java.util.Optional;

/** {@code @Super} is misused, or layers cannot be stacked. */
public final class LayerErrors {
  private LayerErrors() {}

  public static Message parameterOutsideCase(Method method) {
    String where = method.name().equals("<init>") ? "the constructor" : method.head();
    return Message.of(
        Code.DECLARATION,
        "%s of %s has a @Super parameter, which only an operation's case can have"
            .formatted(where, method.owner().name().simple()),
        "Remove it. Outside an operation, a layer on m declares a method with the parameters of m, such as: @Super(\"m\") abstract void below(...);");
  }

  public static Message parameterIsNotLeading(Method method) {
    return Message.of(
        Code.DECLARATION,
        "@Super marks the wrong parameter of %s in %s"
            .formatted(method.head(), method.owner().name().simple()),
        "Mark one parameter: the first, or the one after the @Self parameter.");
  }

  public static Message parameterNamesMethod(Method method, String name) {
    return Message.of(
        Code.DECLARATION,
        "the @Super parameter of %s in %s names \"%s\", but it always stands for the node"
            .formatted(method.head(), method.owner().name().simple(), name),
        "Write it without a name: @Super");
  }

  public static Message parameterType(
      String operation, Method method, Method.Parameter parameter, JavaType of) {
    return Message.of(
        Code.DECLARATION,
        "the @Super parameter of %s in %s is a %s, and the operation is of %s"
            .formatted(method.head(), operation, parameter.type(), of),
        "Declare it as: @Super " + of + " " + parameter.name());
  }

  public static Message methodInOperation(ClassDeclaration type, Method below) {
    return Message.of(
        Code.DECLARATION,
        "@Super marks the method %s of the operation %s, whose layers are cases"
            .formatted(below.head(), type.name().simple()),
        "Remove it, and give the case a first parameter: @Super %s below"
            .formatted(
                type.attributes(Operation.class)
                    .flatMap(found -> found.type("of"))
                    .map(Object::toString)
                    .orElse("T")));
  }

  public static Message markedTwice(Method below) {
    return Message.of(
        Code.DECLARATION,
        below.head()
            + " is marked both @Super and "
            + (AnnotatedWith.part(below)
                ? "@Part"
                : AnnotatedWith.self(below) ? "@Self" : "@Stored"),
        "Keep one of them.");
  }

  public static Message namesItself(ClassDeclaration type, Method below) {
    return Message.of(
        Code.DECLARATION,
        "@Super on %s of %s names that same method".formatted(below.head(), type.name().simple()),
        "Move it to a second method, which the first one calls: "
            + declaration(below, below.name() + "Below"));
  }

  public static Message namesNothing(
      ClassDeclaration type, Method below, String name, List<Method> others) {
    List<Method> fitting = Lists.filter(others, method -> Members.sameParameters(method, below));
    Optional<String> nearest =
        Spelling.nearest(name, Lists.map(fitting.isEmpty() ? others : fitting, Method::name));
    String fix =
        type.helpers(name).stream()
            .findFirst()
            .map(
                helper ->
                    "Remove %s from %s."
                        .formatted(LikelyMistakes.modifierOf(helper), helper.head()))
            .or(() -> nearest.map(other -> "Did you mean @Super(\"" + other + "\")?"))
            .orElse(
                "Add the layer itself, which calls %s: %s { ... }"
                    .formatted(below.name(), below.declaration(name.isEmpty() ? "m" : name)));
    return Message.of(
        Code.DECLARATION,
        "@Super on %s names %s"
            .formatted(
                below.head(),
                name.isEmpty()
                    ? "no method of " + type.name().simple()
                    : "\"%s\", which %s does not offer".formatted(name, type.name().simple())),
        fix);
  }

  public static Message otherParameters(ClassDeclaration type, Method below, List<Method> named) {
    return Message.of(
        Code.DECLARATION,
        "the @Super method %s of %s must have the parameter types of %s"
            .formatted(
                below.head(),
                type.name().simple(),
                named.stream().map(Method::head).collect(joining(" or "))),
        "Declare it as: " + declaration(named.get(0), below.name()));
  }

  public static Message layerIsAbstract(ClassDeclaration type, Method below, Method layer) {
    return Message.of(
        Code.DECLARATION,
        "the @Super method %s stands below %s, which is abstract in %s"
            .formatted(below.head(), layer.head(), type.name().simple()),
        "Give it a body that calls %s: %s%s { ... }"
            .formatted(
                below.name(),
                type.is(Flag.INTERFACE) ? "default " : "public ",
                layer.declaration(layer.name())));
  }

  public static Message isFinal(ClassDeclaration type, Method below) {
    String closed = below.is(Flag.FINAL) ? below.head() : type.name().simple();
    return Message.of(
        Code.DECLARATION,
        "the @Super method %s of %s cannot reach what is below, as %s is final"
            .formatted(below.head(), type.name().simple(), closed),
        type.is(Flag.RECORD)
            ? "Make " + closed + " a class."
            : "Remove final from " + closed + ".");
  }

  public static Message inheritedByComposition(Part whole, Method layer) {
    JavaClass owner = layer.owner();
    return Message.of(
        Code.DECLARATION,
        "%s inherits the layer %s from %s, and only a part has a place in the stack"
            .formatted(whole.name(), layer.head(), owner.name().simple()),
        "Add %s.class to the @Compose list%s."
            .formatted(
                owner.name().inPackage(),
                owner.is(Flag.INTERFACE) ? "" : ", in place of extending it"));
  }

  public static Message contradiction(Part composite, List<Stacking.Order> circle) {
    return new Message(
        Code.CONFLICT,
        "in %s, the layers on %s are in contradictory orders"
            .formatted(composite.name(), circle.get(0).upper().head()),
        Lists.map(
            circle,
            order ->
                "%s has %s below %s"
                    .formatted(
                        order.by().name(),
                        order.lower().part().name(),
                        order.upper().part().name())),
        "Swap %s and %s in the @Compose list of %s."
            .formatted(
                circle.get(0).lower().part().name(),
                circle.get(0).upper().part().name(),
                circle.get(0).by().name()));
  }

  public static Message caseTakesNoNode(Part whole, Offer layer, Method constructor) {
    return new Message(
        Code.MISSING,
        "in %s, the layer %s cannot take the children of %s"
            .formatted(whole.name(), layer.part().name(), constructor.head()),
        List.of(layer.part().name() + ": " + layer.method()),
        "Let %s extend what the case asks for, or give the case these children: %s"
            .formatted(constructor.result(), JavaType.spell(constructor.parameterTypes())));
  }

  /** A {@code @Super} method that nothing serves. */
  static Message nothingBelow(Message missing, Part whole, Part layer, Definition definition) {
    Method below = definition.goal();
    String head = new Use(definition.name(), below, below.parameterTypes()).toString();
    String orBody =
        below.origin().declaration().is(Flag.ABSTRACT)
            ? ", or give %s a body for when there is none: %s%s { ... }"
                .formatted(
                    below.name(),
                    below.owner().is(Flag.INTERFACE) ? "default " : "",
                    below.declaration(below.name()))
            : ".";
    return missing
        .withHeadline(
            Code.REQUIREMENT,
            "in %s, %s is a layer on %s, but %s below it"
                .formatted(
                    whole.name(),
                    layer.name(),
                    head,
                    missing.headline().equals("nothing gives " + head)
                        ? "nothing is"
                        : missing.headline()))
        .withFix("Add a part that has " + head + orBody);
  }

  /** How one of two clashing traits could run over the other, where it could; else empty. */
  static String stackingFix(Calculus calculus, Conflict conflict) {
    for (List<Offer> pair :
        List.of(
            List.of(conflict.right(), conflict.left()),
            List.of(conflict.left(), conflict.right()))) {
      Offer upper = pair.get(0);
      Offer lower = pair.get(1);
      if (canStack(calculus, upper, lower)) {
        String declared =
            upper.form() == Offer.Form.PLAIN
                ? "declare, and call from %s:\n  %s"
                    .formatted(
                        upper.method().name(),
                        declaration(upper.method(), upper.method().name() + "Below"))
                : "give %s a leading parameter, and call it:\n  @Super %s below"
                    .formatted(
                        upper.method().name(),
                        ClassDeclaration.of(((Declared) upper.part().type()).declaration())
                            .attributes(Operation.class)
                            .orElseThrow()
                            .type("of")
                            .orElseThrow());
        return "\nOr stack %s on %s. In %s%1$s, "
                .formatted(
                    upper.part().name(),
                    lower.part().name(),
                    upper.form() == Offer.Form.PLAIN && !upper.method().isDefault()
                        ? "an abstract "
                        : "")
            + declared;
      }
    }
    return "";
  }

  private static boolean canStack(Calculus calculus, Offer upper, Offer lower) {
    if (upper.part().role() != Part.Role.TRAIT
        || upper.level() != Offer.BOTTOM
        || upper.method().origin().equals(lower.method().origin())) {
      return false;
    } else if (upper.form() != Offer.Form.PLAIN) {
      return true;
    }
    return !PartTree.isFinal(upper.part(), upper.method())
        && (lower.part().role() != Part.Role.TRAIT
            || !PartTree.isFinal(lower.part(), lower.method()))
        && calculus.subtyping().holds(lower.type(), upper.type())
        && calculus.subtyping().holds(upper.type(), lower.type());
  }

  private static String declaration(Method layer, String name) {
    return "@Super(\"%s\") abstract %s;".formatted(layer.name(), layer.declaration(name));
  }
}
