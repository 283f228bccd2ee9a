package dev.dovetail.calculus.fault;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.SealedTypes;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Selector;
import dev.dovetail.calculus.relation.Clash;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts faults into words. The processor and the runtime share these, and each adds the fix for a
 * conflict or an ambiguity in its own notation.
 */
public final class Messages {
  private static final int MOST_LINES = 30;

  private Messages() {}

  /**
   * A conflict, without a fix.
   *
   * @param head how to spell the outermost method, such as {@code add(Exp, Exp)}
   */
  public static Message of(Conflict conflict, String head) {
    List<Clash.Step> steps = conflict.clash().path();
    String path =
        Stream.concat(Stream.of(head), steps.stream().skip(1).map(Messages::spell))
            .collect(joining("."));
    Way left = new Way(conflict.left().part(), steps.stream().map(Clash.Step::left).toList());
    Way right = new Way(conflict.right().part(), steps.stream().map(Clash.Step::right).toList());
    List<String> details = new ArrayList<>(table(List.of(left, right)));
    reason(conflict).ifPresent(details::add);
    List<Rule> stricter = conflict.acceptedBy().stream().filter(r -> r != Rule.FIRST_WINS).toList();
    String others = stricter.stream().map(rule -> "MergeRule." + rule).collect(joining(" or "));
    details.add(
        stricter.isEmpty()
            ? "MergeRule.FIRST_WINS would let " + left.part().name() + " win."
            : others + " would accept these two, as would MergeRule.FIRST_WINS.");
    boolean overloads =
        steps.size() == 1 && !conflict.left().head().equals(conflict.right().head());
    String headline =
        left.part().name()
            + " and "
            + right.part().name()
            + (overloads
                ? " clash on " + conflict.left().head() + " and " + conflict.right().head()
                : " both define " + path);
    return new Message(Code.CONFLICT, headline, details, "");
  }

  private static String spell(Clash.Step step) {
    return step.name() + "(" + JavaType.spell(parameters(step.left())) + ")";
  }

  private static List<JavaType> parameters(Arrow arrow) {
    return arrow.parameters().stream().map(parameter -> ((Base) parameter).java()).toList();
  }

  private static Optional<String> reason(Conflict conflict) {
    boolean sameParameters =
        conflict.clash().path().stream()
            .allMatch(
                step ->
                    parameters(step.left()).toString().equals(parameters(step.right()).toString()));
    return switch (conflict.rule()) {
      case DISJOINT ->
          Optional.of("Under DISJOINT the results must be unrelated, whatever the parameters.");
      case MERGEABLE ->
          Optional.of(
              sameParameters
                  ? "Under MERGEABLE equal parameters need results that are mergeable interfaces."
                  : "Under MERGEABLE no value may fit both parameter lists, unless they are"
                      + " equal.");
      default ->
          sameParameters
              ? Optional.empty()
              : Optional.of("One takes every argument that the other takes, and so shadows it.");
    };
  }

  /** A failed derivation. An ambiguity comes without a fix. */
  public static Message of(Fault fault) {
    if (fault.problem() instanceof Problem.Missing missing) {
      return missing(fault, missing);
    } else if (fault.problem() instanceof Problem.Ambiguous ambiguous) {
      return ambiguous(fault, ambiguous);
    } else if (fault.problem() instanceof Problem.Throws thrown) {

      return new Message(
          Code.THROWS,
          "%s does not allow the %s that %s throws"
              .formatted(fault.where(), thrown.exception(), thrown.way().part().name()),
          table(List.of(thrown.way())),
          catchOrDeclare(fault.last().goal().origin().declaration(), thrown.exception()));
    }
    return Message.of(
        Code.LIMIT,
        fault.where() + " " + ((Problem.Limit) fault.problem()).what(),
        "Write this method by hand, or let one part give all of it.");
  }

  private static String catchOrDeclare(Method declared, JavaType exception) {
    QualifiedName owner = declared.owner().name();
    return owner.packageName().startsWith("java.")
        ? "Catch it there, as %s.%s cannot be changed.".formatted(owner.simple(), declared.name())
        : "Catch it there, or declare it in %s: %s"
            .formatted(
                owner.simple(),
                declared
                    .with(declared.result(), Lists.concat(declared.thrown(), List.of(exception)))
                    .restated());
  }

  private static Message missing(Fault fault, Problem.Missing missing) {
    Use wanted = fault.last();
    Method goal = wanted.goal();
    List<String> details = new ArrayList<>();
    details.add("wanted by " + goal.owner().name().simple() + ": " + goal);
    details.addAll(nearMisses(missing.nearMisses()));
    if (missing.uncovered().isEmpty()) {
      return new Message(
          Code.MISSING,
          "nothing gives " + fault.where(),
          details,
          addition(fault.path(), goal.result(), missing));
    }
    missing.uncovered().stream()
        .flatMap(List::stream)
        .distinct()
        .filter(
            type ->
                type instanceof Declared d && d.is(Flag.SEALED) && SealedTypes.hasOwnInstances(d))
        .forEach(
            type ->
                details.add(
                    type
                        + " is not abstract, so it is a case of its own. If it has no instances,"
                        + " declare it abstract."));
    List<String> absent =
        missing.uncovered().stream().map(types -> "(" + JavaType.spell(types) + ")").toList();
    List<String> stubs =
        missing.uncovered().stream().map(types -> "  " + stub(wanted, types)).toList();
    return new Message(
        Code.MISSING,
        "no branch of " + fault.where() + " takes " + String.join(", ", capped(absent)),
        details,
        "Add to " + home(fault.path()) + ":\n" + String.join("\n", capped(stubs)));
  }

  /** A component of an intersection is filled by type, from a method that returns just that. */
  private static String addition(List<Use> path, JavaType result, Problem.Missing missing) {
    Use wanted = path.get(path.size() - 1);
    if (path.size() > 1 && wanted.goal().owner().is(Flag.INTERSECTION)) {
      return addition(path.subList(0, path.size() - 1), result, missing);
    }
    Use giving =
        new Use(
            wanted.name(), wanted.goal().with(result, wanted.goal().thrown()), wanted.arguments());
    return (missing.nearMisses().isEmpty()
            ? "Add to " + home(path) + (path.size() == 1 ? ", or bring in a part that has it" : "")
            : "Change a near miss to this, or add it to " + home(path))
        + ":\n  "
        + stub(giving, wanted.arguments());
  }

  private static String home(List<Use> path) {
    return path.size() == 1 ? "a part" : "a part's result";
  }

  /** The wanted method for these argument types, ready to be given a body. */
  public static String stub(Use wanted, List<JavaType> types) {
    Method goal = wanted.goal();
    String list =
        IntStream.range(0, types.size())
            .mapToObj(i -> types.get(i) + " " + goal.parameters().get(i).name())
            .collect(joining(", "));
    String general = goal.declaration(wanted.name());
    return "public " + general.substring(0, general.indexOf('(')) + "(" + list + ") { ... }";
  }

  public static List<String> nearMisses(List<NearMiss> misses) {
    return capped(
        misses.stream()
            .map(
                miss ->
                    "near miss in "
                        + miss.part().name()
                        + ": "
                        + miss.method()
                        + ": "
                        + miss.reason())
            .distinct()
            .toList());
  }

  private static Message ambiguous(Fault fault, Problem.Ambiguous ambiguous) {
    List<Way> ways = ambiguous.ways();
    List<String> names = ways.stream().map(way -> way.part().name()).distinct().toList();
    List<String> details = new ArrayList<>(capped(table(ways)));
    if (!ambiguous.note().isEmpty()) {
      details.add(ambiguous.note());
    } else if (ways.size() > 1) {
      details.addAll(fitsBoth(fault.path(), ways.get(0), ways.get(1)));
    }
    String whom =
        names.size() == 1
            ? "inside " + names.get(0)
            : "between " + String.join(" and ", capped(names));
    return new Message(Code.AMBIGUOUS, fault.where() + " is ambiguous " + whom, details, "");
  }

  private static List<String> fitsBoth(List<Use> path, Way one, Way other) {
    List<String> lines = new ArrayList<>();
    int levels = Math.min(path.size(), Math.min(one.route().size(), other.route().size()));
    for (int level = 0; level < levels; level++) {
      List<JavaType> arguments = path.get(level).arguments();
      List<JavaType> left = parameters(one.route().get(level));
      List<JavaType> right = parameters(other.route().get(level));
      for (int i = 0; i < Math.min(arguments.size(), Math.min(left.size(), right.size())); i++) {
        if (!left.get(i).equals(right.get(i))) {
          lines.add(
              "The argument type %s fits both %s and %s."
                  .formatted(arguments.get(i), left.get(i), right.get(i)));
        }
      }
    }
    return lines.isEmpty()
        ? List.of("Each result is a " + path.get(path.size() - 1).goal().result() + ".")
        : lines.stream().distinct().toList();
  }

  private static List<String> table(List<Way> ways) {
    int width = ways.stream().mapToInt(way -> way.part().name().length()).max().orElse(0);
    return ways.stream()
        .map(w -> w.part().name() + ": " + " ".repeat(width - w.part().name().length()) + w)
        .toList();
  }

  private static List<String> capped(List<String> lines) {
    return lines.size() <= MOST_LINES
        ? lines
        : Stream.concat(
                lines.stream().limit(MOST_LINES),
                Stream.of("... " + (lines.size() - MOST_LINES) + " more"))
            .toList();
  }

  /** A selector that matches nothing, with the nearest name that would. */
  public static Message unknownName(
      String setting, String written, String owner, Collection<String> known) {
    String name = Selector.parse(written).name();
    boolean withParameters = written.contains("(");
    List<String> candidates =
        known.stream()
            .map(head -> withParameters ? head : Selector.parse(head).name())
            .distinct()
            .toList();
    List<String> overloads =
        candidates.stream().filter(head -> head.startsWith(name + "(")).toList();
    return Message.of(
        Code.DECLARATION,
        "%s names \"%s\", which %s does not have".formatted(setting, written, owner),
        Spelling.nearest(written, overloads.isEmpty() ? candidates : overloads)
            .map(nearest -> "Did you mean \"" + nearest + "\"?")
            .orElse("Remove it."));
  }

  public static Message impossibleName(Adjustments.Renaming renaming) {
    return Message.of(
        Code.DECLARATION,
        "rename gives \"%s\" the name \"%s\", which no method can have"
            .formatted(renaming.from(), renaming.to()),
        "Give a plain name, without parameters.");
  }

  /** The offers whose name is a slip away from the missing method's. */
  public static List<String> lookalikes(Merged merged, Fault fault) {
    String wanted = fault.path().get(0).name();
    return nearMisses(
        merged.names().stream()
            .filter(
                name ->
                    fault.path().size() == 1
                        && !name.equals(wanted)
                        && Spelling.areAlike(name, wanted))
            .limit(3)
            .flatMap(name -> merged.named(name).stream())
            .map(offer -> new NearMiss(offer.part(), offer.method(), "it is named " + offer.name()))
            .toList());
  }
}
