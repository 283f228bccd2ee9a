package dev.dovetail.runtime.internal.plan;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.check.MergeCheck;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.runtime.internal.reflect.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The last operation that went into a merge. Equal steps give the same {@link Blueprint}. */
public sealed interface Step {
  /** The merges that this one is made of, in part order. */
  List<Blueprint> operands();

  /** The outcome, unchecked, for what the operands hold and these parts. */
  Merged apply(Calculus calculus, List<Merged> operands, List<Part> parts);

  /** What is wrong with the outcome, given that the operands are sound. */
  default List<Message> faults(Calculus calculus, List<Merged> operands, Merged outcome) {
    return List.of();
  }

  /** No parts. */
  record Empty() implements Step {
    @Override
    public List<Blueprint> operands() {
      return List.of();
    }

    @Override
    public Merged apply(Calculus calculus, List<Merged> operands, List<Part> parts) {
      return Merged.EMPTY;
    }
  }

  /** One part. */
  record Single(Slot slot) implements Step {
    @Override
    public List<Blueprint> operands() {
      return List.of();
    }

    @Override
    public Merged apply(Calculus calculus, List<Merged> operands, List<Part> parts) {
      Part part = parts.get(0);
      return Merged.ofMethods(
          part,
          calculus.java().members().of(part.type()).stream().filter(Types::isOffered).toList());
    }

    @Override
    public List<Message> faults(Calculus calculus, List<Merged> operands, Merged outcome) {
      List<JavaType> types =
          Stream.concat(slot.types().stream(), Stream.ofNullable(slot.self())).toList();
      return Lists.concat(
          Lists.flatMap(types, type -> NeedsProcessor.layers(calculus, type)),
          MentionedTypes.intersectionFaults(calculus, types));
    }
  }

  /** {@code left ,, right}. */
  record And(Blueprint left, Blueprint right, Rule rule) implements Step {
    @Override
    public List<Blueprint> operands() {
      return List.of(left, right);
    }

    @Override
    public Merged apply(Calculus calculus, List<Merged> operands, List<Part> parts) {
      Merged both = unchecked(operands, parts);
      return rule == Rule.FIRST_WINS ? both.ranked(calculus, sides(operands, parts)) : both;
    }

    @Override
    public List<Message> faults(Calculus calculus, List<Merged> operands, Merged outcome) {
      return Reports.of(MergeCheck.of(calculus, rule, outcome, sides(operands, outcome.parts())));
    }
  }

  /** {@code (loser \ winner) ,, winner}. */
  record Overridden(Blueprint loser, Blueprint winner) implements Step {
    @Override
    public List<Blueprint> operands() {
      return List.of(loser, winner);
    }

    @Override
    public Merged apply(Calculus calculus, List<Merged> operands, List<Part> parts) {
      List<List<Part>> sides = sides(operands, parts);
      return unchecked(operands, parts).ranked(calculus, List.of(sides.get(1), sides.get(0)));
    }
  }

  /** Leaves out methods by name. */
  record Without(Blueprint base, List<String> methods) implements Step {
    @Override
    public List<Blueprint> operands() {
      return List.of(base);
    }

    @Override
    public Merged apply(Calculus calculus, List<Merged> operands, List<Part> parts) {
      return new Adjustments(methods, List.of(), List.of()).applyTo(calculus, operands.get(0));
    }

    @Override
    public List<Message> faults(Calculus calculus, List<Merged> operands, Merged outcome) {
      return Reports.unknownNames("without", methods, operands.get(0));
    }
  }

  /** Type difference. */
  record Minus(Blueprint base, JavaType removed) implements Step {
    @Override
    public List<Blueprint> operands() {
      return List.of(base);
    }

    @Override
    public Merged apply(Calculus calculus, List<Merged> operands, List<Part> parts) {
      JavaClass declaration = Slot.requireClass(removed, "what minus leaves out").declaration();
      return operands.get(0).minus(calculus, declaration);
    }
  }

  /** Offers methods under another name. */
  record Rename(Blueprint base, String from, String to, Rule rule) implements Step {
    @Override
    public List<Blueprint> operands() {
      return List.of(base);
    }

    @Override
    public Merged apply(Calculus calculus, List<Merged> operands, List<Part> parts) {
      return new Adjustments(List.of(), List.of(), List.of(renaming()))
          .applyTo(calculus, operands.get(0));
    }

    private Adjustments.Renaming renaming() {
      return new Adjustments.Renaming(from, to);
    }

    @Override
    public List<Message> faults(Calculus calculus, List<Merged> operands, Merged outcome) {
      List<Message> faults =
          new ArrayList<>(Reports.unknownNames("rename", List.of(from), operands.get(0)));
      if (!renaming().givesIdentifier()) {
        faults.add(Messages.impossibleName(renaming()));
      }
      faults.addAll(Reports.of(newClashes(calculus, operands, outcome)));
      return faults;
    }

    /** Methods that shared a name before were checked then, perhaps by another rule. */
    private MergeCheck.Findings newClashes(
        Calculus calculus, List<Merged> operands, Merged outcome) {
      List<Offer> residents = operands.get(0).named(to);
      MergeCheck.Findings found =
          MergeCheck.of(
              calculus,
              rule,
              outcome.without(offer -> !offer.name().equals(to)),
              outcome.parts().stream().map(List::of).toList());
      return new MergeCheck.Findings(
          found.conflicts().stream()
              .filter(c -> residents.contains(c.left()) != residents.contains(c.right()))
              .toList(),
          found.limits());
    }
  }

  private static Merged unchecked(List<Merged> operands, List<Part> parts) {
    List<List<Part>> sides = sides(operands, parts);
    return Merged.all(List.of(operands.get(0), operands.get(1).movedTo(sides.get(1))));
  }

  private static List<List<Part>> sides(List<Merged> operands, List<Part> parts) {
    int first = operands.get(0).parts().size();
    return List.of(parts.subList(0, first), parts.subList(first, parts.size()));
  }
}
