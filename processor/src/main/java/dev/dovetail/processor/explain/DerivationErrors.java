package dev.dovetail.processor.explain;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.fault.NearMiss;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.fault.Way;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Selection;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.Settlement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reports the derivations of a plan that failed, in the words of what each was for. */
public final class DerivationErrors {
  private static final int MOST_FAULTS = 200;

  private final Context context;
  private final PartTree root;
  private final Settlement settlement;
  private final PartEdits edits;
  private final LikelyMistakes mistakes;
  private int reported;

  private DerivationErrors(Context context, PartTree root, Settlement settlement) {
    this.context = context;
    this.root = root;
    this.settlement = settlement;
    this.mistakes = new LikelyMistakes(context, root);
    this.edits = new PartEdits(context, root, settlement);
  }

  public static void report(Context context, ClassPlan plan) {
    new DerivationErrors(context, plan.root(), plan.settlement()).report(plan);
  }

  private void report(ClassPlan plan) {
    MissingCells cells = new MissingCells(context);
    for (Definition definition : plan.methods()) {
      for (Fault fault : faultsOf(definition)) {
        if (definition.purpose() != Definition.Purpose.GOAL
            || isHidden(fault)
            || mistakes.rawSupertype(definition.goal()).isPresent()
            || !cells.add(fault)) {
          add(context.siteFor(definition.goal()), plan, plan.whole(), definition, fault);
        }
      }
    }
    cells.message().ifPresent(message -> context.findings().add(context.host().site(), message));
    for (HeldPart part : plan.parts()) {
      for (Definition definition : part.needs()) {
        faultsOf(definition)
            .forEach(fault -> add(siteOf(part, definition), plan, part.part(), definition, fault));
      }
    }
  }

  private Site siteOf(HeldPart part, Definition definition) {
    return edits
        .entryOf(part.part())
        .flatMap(entry -> Optional.ofNullable(entry.accessor()))
        .map(context::siteFor)
        .orElseGet(() -> context.siteFor(definition.goal()));
  }

  /** A conflict makes each use of its methods ambiguous; that is no second fault. */
  private List<Fault> faultsOf(Definition definition) {
    return definition.outcome().faults().stream()
        .filter(
            fault ->
                fault.isMissing()
                    || fault.path().isEmpty()
                    || !settlement.isContested(fault.path().get(0).name()))
        .toList();
  }

  private void add(Site site, ClassPlan plan, Part owner, Definition definition, Fault fault) {
    if (++reported > MOST_FAULTS) {
      return;
    }
    Message message;
    if (fault.path().isEmpty()) {
      message = selfIsNoView(plan, owner, definition);
    } else if (isHidden(fault)) {
      Offer hidden = hidden(fault).findFirst().orElseThrow();
      message = AccessErrors.method(context, hidden.part(), hidden.method());
    } else if (fault.problem() instanceof Problem.Ambiguous ambiguous) {
      message = Messages.of(fault).withFix(choose(fault, ambiguous.ways()));
    } else {
      message = fault.isMissing() ? missing(plan, owner, definition, fault) : Messages.of(fault);
    }
    context.findings().add(site, message);
  }

  private boolean isHidden(Fault fault) {
    return fault.isMissing() && hidden(fault).findAny().isPresent();
  }

  /** The methods that would serve, were they visible. */
  private Stream<Offer> hidden(Fault fault) {
    if (fault.path().isEmpty()) {
      return Stream.empty();
    }
    Use use = fault.path().get(0);
    return settlement.unreachable(use.name()).stream()
        .filter(
            offer ->
                context
                    .calculus()
                    .passing()
                    .accept(offer.type(), Type.bases(use.arguments()))
                    .isPresent())
        .filter(
            offer ->
                fault.path().size() == 1
                    || Selection.project(
                            context.calculus(), offer.type().result(), fault.path().get(1).name())
                        .isPresent());
  }

  private Message missing(ClassPlan plan, Part owner, Definition definition, Fault fault) {
    Message plain =
        Messages.of(fault)
            .plus(takenOut(plan, fault))
            .plus(Messages.lookalikes(plan.merged(), fault));
    Message message =
        mistakes
            .fixFor(owner, fault)
            .or(() -> addToClass(plan, definition, fault))
            .map(plain::withFix)
            .orElse(plain);
    String subject = owner.equals(root.part()) && !plan.isMixin() ? "" : owner.name();
    String method = definition.goal().head();
    return switch (definition.purpose()) {
      case REQUIREMENT ->
          message
              .withHeadline(
                  Code.REQUIREMENT,
                  (owner.equals(root.part()) ? "" : "in " + root.part().name() + ", ")
                      + owner.name()
                      + " requires "
                      + method
                      + (message.headline().equals("nothing gives " + method)
                          ? ", which nothing gives"
                          : ", but " + message.headline()))
              .withFix(
                  plan.isMixin()
                      ? "Declare it in an interface of "
                          + root.part().name()
                          + ", so that the mixin's self must have it."
                      : message.fix());
      case BELOW -> LayerErrors.nothingBelow(message, root.part(), owner, definition);
      case SELF ->
          message.withHeadline(
              subject.isEmpty() ? Code.MISSING : Code.REQUIREMENT,
              "%s needs the whole as %s for %s, but %s"
                  .formatted(owner.name(), definition.goal().result(), method, message.headline()));
      case ACCESSOR ->
          message.withHeadline(
              Code.MISSING,
              "the trait of %s is no %s: %s"
                  .formatted(method, definition.goal().result(), message.headline()));
      default ->
          message.withHeadline(
              Code.MISSING, "in " + root.part().name() + ", " + message.headline());
    };
  }

  /** A class with traits can itself define what is missing. */
  private Optional<String> addToClass(ClassPlan plan, Definition definition, Fault fault) {
    boolean wanted =
        definition.purpose() == Definition.Purpose.REQUIREMENT
            || definition.purpose() == Definition.Purpose.GOAL;
    return plan.classForm()
        .filter(
            unused ->
                wanted
                    && fault.path().size() == 1
                    && fault.problem() instanceof Problem.Missing missing
                    && missing.nearMisses().isEmpty())
        .map(
            unused ->
                "Add to %s, or list a trait that has it:\n  %s"
                    .formatted(
                        root.part().name(), Messages.stub(fault.last(), fault.last().arguments())));
  }

  /** The methods of that name which the parts have, and the merge has not or only in part. */
  private List<String> takenOut(ClassPlan plan, Fault fault) {
    String name = fault.path().get(0).name();
    return Messages.nearMisses(
        root.flattened().stream()
            .skip(1)
            .flatMap(tree -> tree.offers().stream())
            .filter(
                offer ->
                    offer.name().equals(name)
                        && context.access().canOverride(offer.method())
                        && !Lists.any(
                            plan.merged().named(name),
                            left -> left.at(offer.level()).equals(offer)))
            .map(
                offer ->
                    new NearMiss(
                        offer.part(),
                        offer.method(),
                        "glue or an attribute of @Part (without, minus, overrides, rename) takes it"
                            + " out"))
            .toList());
  }

  private Message selfIsNoView(ClassPlan plan, Part owner, Definition definition) {
    JavaType type = definition.goal().result();
    return Message.of(
        owner.equals(plan.whole()) ? Code.MISSING : Code.REQUIREMENT,
        "%s needs the whole as %s for %s, but %s is no %2$s, and only an open interface without wildcards can be a view"
            .formatted(owner.name(), type, definition.goal().head(), plan.whole().name()),
        "Let " + root.part().name() + " extend " + type + ", or return an interface.");
  }

  private String choose(Fault fault, List<Way> ways) {
    List<PartEntry> entries =
        ways.stream().flatMap(way -> edits.entryOf(way.part()).stream()).toList();
    Optional<PartEntry> other =
        entries.stream()
            .filter(entry -> !entry.tree().part().equals(entries.get(0).tree().part()))
            .findFirst();
    Use use = fault.path().get(0);
    List<Method> methods = Lists.map(ways, way -> way.route().get(0).source());
    if (other.isEmpty()
        && !entries.isEmpty()
        && Lists.any(methods, m -> !m.name().equals(use.name()))) {
      // A rename has put one method on another, and glue would replace both.
      List<Offer> covered =
          Lists.filter(
              settlement.of(entries.get(0).tree()).offers(),
              offer ->
                  offer.name().equals(use.name())
                      && Lists.any(methods, m -> m.origin().equals(offer.method().origin())));
      if (!covered.isEmpty()) {
        return edits.without(entries.get(0), covered);
      }
    }
    return other
        .map(loser -> edits.overrides(entries.get(0), loser))
        .orElse(
            "Say which one runs, in an overload that takes exactly these types or in glue: "
                + Messages.stub(use, use.arguments()));
  }
}
