package dev.dovetail.processor.explain;

import dev.dovetail.Operation;
import dev.dovetail.Signature;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.PartTree;
import java.util.List;
import java.util.Optional;

/** Common mistakes behind a missing method, for which adding the method would be the wrong fix. */
record LikelyMistakes(Context context, PartTree root) {
  /** The fix for the slip that explains the fault in a method of {@code owner}, if one does. */
  Optional<String> fixFor(Part owner, Fault fault) {
    Use use = fault.path().get(0);
    return rawSupertype(use.goal())
        .or(() -> operationImplementsItsInterface(owner, use.goal()))
        .or(() -> fault.path().size() == 1 ? helper(use) : returnsThePart(use))
        .or(() -> unmarkedPart(use.goal()))
        .or(() -> setterWithoutField(use));
  }

  /** Which modifier keeps the method from being offered. */
  static String modifierOf(Method helper) {
    return helper.is(Flag.PRIVATE) ? "private" : "static";
  }

  Optional<String> rawSupertype(Method goal) {
    return context
        .hierarchy()
        .supertype(root.part().type(), goal.owner())
        .filter(Declared::isRaw)
        .map(
            raw ->
                "%s extends the raw type %s. Give it a type for each parameter of %s."
                    .formatted(root.part().name(), raw, raw.declaration().type()));
  }

  private Optional<String> operationImplementsItsInterface(Part owner, Method required) {
    ClassDeclaration from = ClassDeclaration.of(required.owner());
    return traits().stream()
        .filter(tree -> tree.part().equals(owner))
        .flatMap(tree -> tree.declaration().attributes(Operation.class).stream())
        .filter(
            operation ->
                from.has(Signature.class) || operation.types("of").contains(Declared.raw(from)))
        .findFirst()
        .map(
            operation ->
                "An operation has cases, and implements neither its of nor its over. Remove %s from the supertypes of %s."
                    .formatted(from.name().simple(), owner.name()));
  }

  private Optional<String> helper(Use use) {
    return traits().stream()
        .flatMap(tree -> tree.declaration().helpers(use.name()).stream())
        .filter(helper -> helper.arity() == use.arguments().size())
        .findFirst()
        .map(
            helper ->
                "%1$s has %2$s, but a %3$s method is not offered. Remove %3$s."
                    .formatted(helper.owner().name().simple(), helper.head(), modifierOf(helper)));
  }

  private Optional<String> returnsThePart(Use use) {
    JavaType wanted = use.goal().result();
    List<Offer> offers = Lists.flatMap(traits(), PartTree::offers);
    return offers.stream()
        .filter(offer -> offer.name().equals(use.name()))
        .filter(offer -> offer.method().result().equals(offer.part().type()))
        .filter(offer -> context.hierarchy().isSubtype(root.part().type(), wanted))
        .findFirst()
        .map(
            offer ->
                "%s returns only the part %s. To return the whole, make %2$s abstract, and end the method so:\n  @Self abstract %3$s self();\n  %4$s { return self(); }"
                    .formatted(
                        offer.head(),
                        offer.part().name(),
                        wanted,
                        offer.method().with(wanted, offer.method().thrown()).restated()));
  }

  private Optional<String> unmarkedPart(Method goal) {
    return goal.arity() == 0
            && goal.owner().equals(context.host())
            && goal.result() instanceof Declared type
            && ClassDeclaration.of(type.declaration()).isTrait()
        ? Optional.of(
            "%s is a trait. To make it a part: @Part abstract %1$s %s();"
                .formatted(type, goal.name()))
        : Optional.empty();
  }

  private Optional<String> setterWithoutField(Use use) {
    return StoredValue.of(context.calculus().java(), use.goal().owner().type()).stream()
        .filter(value -> use.goal().arity() == 1 && value.isAccessedBy(use.goal()))
        .findFirst()
        .map(
            value ->
                "The @Stored %s has no field here, as a class, an object or glue defines the getter. Define the setter beside it:\n  %s"
                    .formatted(value.getter().head(), Messages.stub(use, use.arguments())));
  }

  private List<PartTree> traits() {
    return Lists.filter(root.flattened(), tree -> !tree.isHandedIn());
  }
}
