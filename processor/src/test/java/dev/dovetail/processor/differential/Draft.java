package dev.dovetail.processor.differential;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** An interface that is still gaining methods. */
final class Draft {
  private final String name;
  private final Set<String> supertypes = new TreeSet<>();
  private final List<Signature> methods = new ArrayList<>();

  Draft(String name) {
    this.name = name;
  }

  String name() {
    return name;
  }

  List<Signature> methods() {
    return List.copyOf(methods);
  }

  /** Adds the method, unless it cannot stand beside an earlier one. */
  boolean add(Signature method) {
    return methods.stream().noneMatch(m -> m.erasure().equals(method.erasure()))
        && methods.add(method);
  }

  /** Adds a type of the vocabulary as a supertype, unless its class is one already. */
  void extend(String type) {
    String erased = type.replaceAll("<.*", "");
    if (supertypes.stream().noneMatch(other -> other.startsWith(erased))) {
      supertypes.add(type);
    }
  }

  void rename(String from, String to) {
    methods.replaceAll(method -> method.name().equals(from) ? method.named(to) : method);
  }

  /** The declaration, with some methods moved up into interfaces of their own. */
  String source(Dice dice) {
    List<String> parents = new ArrayList<>(supertypes);
    List<String> members = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (Signature method : methods) {
      String parent = name + "Base" + parents.size();
      if (!dice.percent(25)) {
        members.add(member(method, dice));
      } else if (canAbstract(method)) {
        String type = method.result();
        Signature general = method.returning("X").mapParameters(p -> p.equals(type) ? "X" : p);
        source.append(declaration(parent + "<X>", List.of(), List.of(general + ";")));
        parents.add(parent + "<" + type + ">");
        if (dice.percent(30)) {
          members.add("@Override " + method + ";");
        }
      } else {
        source.append(declaration(parent, List.of(), List.of(member(method, dice))));
        parents.add(parent);
      }
    }
    return source + declaration(name, parents, members);
  }

  /** Whether its result can become a type argument, without a clash of erasures. */
  private boolean canAbstract(Signature method) {
    return Character.isUpperCase(method.result().charAt(0))
        && !method.isGeneric()
        && methods.stream().filter(other -> other.name().equals(method.name())).count() == 1;
  }

  private String member(Signature method, Dice dice) {
    if (!Set.of("String", "CharSequence", "Object").contains(method.result())
        || !dice.percent(30)) {
      return method + ";";
    }
    // A call on this shows which object the default method runs on.
    String call =
        methods.stream()
            .filter(m -> m.parameters().isEmpty() && m.thrown().isEmpty())
            .filter(m -> Set.of("int", "Integer", "long", "Animal", "Shape").contains(m.result()))
            .map(m -> " + " + m.name() + "()")
            .findFirst()
            .orElse("");
    return "default " + method + " { return \"default of " + name + " \"" + call + "; }";
  }

  private static String declaration(String head, List<String> parents, List<String> members) {
    return "  public interface "
        + head
        + (parents.isEmpty() ? "" : " extends " + String.join(", ", parents))
        + members.stream()
            .map(member -> "    " + member + "\n")
            .collect(joining("", " {\n", "  }\n"));
  }
}
