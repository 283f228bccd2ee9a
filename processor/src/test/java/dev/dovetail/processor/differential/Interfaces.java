package dev.dovetail.processor.differential;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Invents a goal and parts. Parts drawn blindly would nearly always miss the goal, so each wanted
 * method is shared out among them, and then mistakes are made on purpose.
 */
final class Interfaces {
  private static final int DEEPEST = 2;
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f");
  private static final List<String> BOUNDS = List.of("Object", "Animal", "Flies & Swims");

  /** What one interface is to give towards a result. */
  private record Share(Draft giver, String result) {}

  private final Dice dice;
  private final int mistakes;
  private final List<Draft> drafts = new ArrayList<>();
  private final Draft goal = draft("Goal");
  private final List<Draft> parts;

  Interfaces(Dice dice) {
    this.dice = dice;
    this.mistakes = dice.pick(List.of(0, 0, 5, 15, 30));
    this.parts = IntStream.range(0, dice.between(2, 4)).mapToObj(i -> draft("Part")).toList();
    fill(goal, parts, 0);
  }

  Draft goal() {
    return goal;
  }

  List<Draft> parts() {
    return parts;
  }

  String source() {
    return drafts.stream().map(draft -> draft.source(dice)).collect(joining());
  }

  private Draft draft(String role) {
    Draft draft = new Draft(role + drafts.size());
    drafts.add(draft);
    return draft;
  }

  private void fill(Draft wanted, List<Draft> givers, int depth) {
    for (int i = dice.between(1, 3 - depth); i > 0; i--) {
      addMethod(wanted, givers, depth);
    }
    if (givers.size() > 1 && dice.percent(mistakes)) {
      addRivals(wanted, dice.shuffled(givers));
    }
    if (givers.size() > 1 && dice.percent(15)) {
      String type = dice.pick(List.of("Num<Exp>", "Num<Pair>", "Box<Exp>", "Box<Pair>", "Exp"));
      wanted.extend(type);
      shares(givers, TypeTable.pieces(type)).forEach(share -> share.giver().extend(share.result()));
    }
  }

  private void addMethod(Draft wanted, List<Draft> givers, int depth) {
    Signature head = head();
    if (wanted.methods().stream().anyMatch(method -> method.erasure().equals(head.erasure()))) {
      return;
    }
    String result;
    List<Share> shares;
    if (head.isGeneric() && dice.percent(60)) {
      result = dice.pick(List.of("T", "Box<T>", "List<T>"));
      shares = shares(givers, List.of(result));
    } else if (depth < DEEPEST && dice.percent(25)) {
      Draft inner = draft("Goal");
      List<Draft> outer = dice.shuffled(givers).subList(0, dice.between(1, givers.size()));
      List<Draft> results = outer.stream().map(giver -> draft("Result")).toList();
      fill(inner, results, depth + 1);
      result = inner.name();
      shares = zip(outer, results.stream().map(Draft::name).toList());
    } else if (dice.percent(12)) {
      result = wanted.name();
      shares = zip(givers, givers.stream().map(Draft::name).toList());
    } else if (givers.size() > 1 && dice.percent(30)) {
      result = dice.pick(TypeTable.COMPOUND_RESULTS);
      shares = shares(givers, TypeTable.pieces(result));
    } else {
      result = dice.pick(TypeTable.RESULTS);
      shares = shares(givers, List.of(sometimes(result, TypeTable.giving(result))));
    }
    wanted.add(head.returning(result));
    for (Share share : shares) {
      for (Signature branch : branches(head.returning(share.result()), 0).toList()) {
        Draft giver = shares.size() == 1 && dice.percent(50) ? dice.pick(givers) : share.giver();
        offer(branch, giver, givers);
      }
    }
  }

  /** Two methods that may well stand together, and a wanted one that both would serve. */
  private void addRivals(Draft wanted, List<Draft> givers) {
    Signature method = head().named("rivalled");
    if (dice.percent(50)) {
      wanted.add(method.returning("Object"));
      givers.get(0).add(varied(method).returning("int"));
      givers.get(1).add(varied(method).returning("Dog"));
    } else {
      wanted.add(new Signature("", "Animal", method.name(), List.of("Duck"), ""));
      givers.get(0).add(new Signature("", "Dog", method.name(), List.of("Flies"), ""));
      dice.pick(givers).add(new Signature("", "Duck", method.name(), List.of("Swims"), ""));
    }
  }

  private Signature head() {
    List<String> parameters = new ArrayList<>();
    for (int i = dice.pick(List.of(0, 1, 1, 1, 2)); i > 0; i--) {
      parameters.add(dice.pick(TypeTable.PARAMETERS));
    }
    String bound = dice.percent(12) ? dice.pick(BOUNDS) : "";
    if (!bound.isEmpty()) {
      parameters.add("T");
    }
    String thrown = dice.percent(15) ? "Failure" : "";
    return new Signature(bound, "void", dice.pick(NAMES), List.copyOf(parameters), thrown);
  }

  private List<Share> shares(List<Draft> givers, List<String> results) {
    return zip(dice.shuffled(givers), results);
  }

  private static List<Share> zip(List<Draft> givers, List<String> results) {
    return IntStream.range(0, Math.min(givers.size(), results.size()))
        .mapToObj(i -> new Share(givers.get(i), results.get(i)))
        .toList();
  }

  /** The method, split at random over its sealed parameters from the index on. */
  private Stream<Signature> branches(Signature method, int index) {
    if (index == method.parameters().size()) {
      return Stream.of(method);
    }
    List<String> cases = TypeTable.cases(method.parameters().get(index));
    return cases.isEmpty() || dice.percent(30)
        ? branches(method, index + 1)
        : cases.stream().flatMap(type -> branches(method.taking(index, type), index));
  }

  /** Offers something that ought to serve for the method, but for a mistake now and then. */
  private void offer(Signature method, Draft giver, List<Draft> givers) {
    Signature fitting = varied(method);
    if (!dice.percent(mistakes)) {
      giver.add(fitting);
      return;
    }
    Draft rival = dice.pick(givers);
    switch (dice.between(0, 7)) {
      case 0 -> giver.add(fitting.named(dice.pick(NAMES)));
      case 1 -> giver.add(fitting.returning(dice.pick(TypeTable.RESULTS)));
      case 2 -> giver.add(fitting.throwing("Failure"));
      case 3 -> {
        giver.add(fitting);
        rival.add(varied(method).returning(dice.pick(TypeTable.RESULTS)));
      }
      case 4 -> {
        giver.add(fitting);
        rival.add(varied(method));
      }
      default -> {
        // Neither need shadow the other, and yet a Duck or a Pair fits both.
        giver.add(method.mapParameters(type -> dice.pick(TypeTable.accepting(type))));
        rival.add(method.mapParameters(type -> dice.pick(TypeTable.accepting(type))));
      }
    }
  }

  private Signature varied(Signature method) {
    Signature varied =
        method
            .mapParameters(type -> sometimes(type, TypeTable.accepting(type)))
            .throwing(
                method.thrown().isEmpty() ? "" : dice.pick(List.of("", "Failure", "Timeout")));
    if (varied.isGeneric() || varied.parameters().isEmpty() || !dice.percent(8)) {
      return varied;
    }
    // A generic method, which is to be instantiated from the first argument.
    String result = varied.result().equals(method.parameters().get(0)) ? "T" : varied.result();
    String bound = method.parameters().get(0).equals("Duck") ? dice.pick(BOUNDS) : "Object";
    return new Signature(
        bound, result, varied.name(), varied.taking(0, "T").parameters(), varied.thrown());
  }

  private String sometimes(String usual, List<String> others) {
    return dice.percent(50) ? usual : dice.pick(others);
  }
}
