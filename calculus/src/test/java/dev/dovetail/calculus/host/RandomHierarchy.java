package dev.dovetail.calculus.host;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Generic classes and interfaces in two packages, and a class {@code p.Scope} whose fields have
 * types made of them. They are drawn freely, and each line that javac refuses gives way to a
 * plainer one.
 */
public final class RandomHierarchy {
  private static final int CLASSES = 9;
  private static final int FIELDS = 70;
  private static final List<String> LEAVES =
      List.of("Object", "Number", "Integer", "Integer", "String", "Runnable");
  private static final List<String> BOUNDS =
      List.of(
          "",
          "",
          "",
          " extends Number",
          " extends Runnable",
          " extends Comparable<%s>",
          " extends Runnable & Cloneable",
          " extends Cloneable & Runnable");

  private record Head(String name, boolean isInterface, List<String> variables) {}

  private final Random random;
  private final List<Head> heads = new ArrayList<>();
  private final List<String> signatures = new ArrayList<>();

  /** For each file, for each line, its spellings from the boldest to the plainest. */
  private final Map<String, List<Deque<String>>> files = new LinkedHashMap<>();

  private RandomHierarchy(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The sources by file name. A file's name with dots for its slashes is that of its class. */
  public static Map<String, String> sources(long seed) {
    RandomHierarchy drawn = new RandomHierarchy(seed);
    IntStream.range(0, CLASSES).forEach(drawn::addClass);
    drawn.addScope();
    return drawn.accepted();
  }

  private void addClass(int index) {
    Head head =
        new Head(
            pick(List.of("p", "p", "q")) + ".C" + index,
            random.nextBoolean(),
            List.of("A", "B").subList(0, random.nextInt(3)));
    String start =
        "package %s; public %s C%d%s"
            .formatted(
                head.name().charAt(0),
                head.isInterface() ? "interface" : "abstract class",
                index,
                declared(head.variables()));
    List<Deque<String>> lines = new ArrayList<>();
    lines.add(
        line(
            start + supertypes(head) + " {",
            start + supertypes(head) + " {",
            start + supertypes(head) + " {",
            start + " {"));
    heads.add(head);
    for (int i = random.nextInt(5); i > 0; i--) {
      lines.add(line(method(head), ""));
    }
    lines.add(line("}"));
    files.put(head.name().replace('.', '/'), lines);
  }

  private String declared(List<String> variables) {
    return variables.isEmpty()
        ? ""
        : variables.stream()
            .map(v -> v + pick(BOUNDS).formatted(v))
            .collect(joining(", ", "<", ">"));
  }

  private String supertypes(Head head) {
    List<String> interfaces = new ArrayList<>();
    String superclass = "";
    for (Head parent : heads) {
      if (parent.isInterface() && random.nextInt(3) == 0) {
        interfaces.add(applied(parent, () -> type(head.variables(), 1)));
      } else if (!parent.isInterface() && !head.isInterface() && random.nextInt(4) > 0) {
        superclass = " extends " + applied(parent, () -> type(head.variables(), 1));
      }
    }
    return superclass
        + (interfaces.isEmpty()
            ? ""
            : (head.isInterface() ? " extends " : " implements ") + String.join(", ", interfaces));
  }

  /** Often a signature that was drawn before, or a near copy of one, so that methods override. */
  private String method(Head owner) {
    if (signatures.isEmpty() || random.nextInt(3) == 0) {
      List<String> own = random.nextInt(3) == 0 ? List.of("M") : List.of();
      List<String> variables = Lists.concat(owner.variables(), own);
      String parameter =
          !variables.isEmpty() && random.nextBoolean()
              ? variables.get(variables.size() - 1)
              : type(variables, 1);
      signatures.add(
          "%s %s %s(%s x)"
              .formatted(
                  declared(own),
                  random.nextBoolean() ? "Object" : type(variables, 1),
                  pick(List.of("f", "g", "h")),
                  parameter));
    }
    String signature = pick(signatures);
    signature =
        switch (random.nextInt(6)) {
          case 0 -> signature.replace("Runnable & Cloneable", "Cloneable & Runnable");
          case 1 -> signature.replaceAll("\\b[AB]\\b", type(owner.variables(), 0));
          case 2 -> signature.replaceAll("(?<=\\d)<[^<>]*>", "");
          default -> signature;
        };
    boolean hasBody = random.nextInt(3) == 0;
    String modifiers =
        owner.isInterface()
            ? (hasBody ? "default " : "")
            : pick(List.of("public ", "public ", "protected ", "")) + (hasBody ? "" : "abstract ");
    return modifiers + signature + (hasBody ? " { return null; }" : ";");
  }

  private void addScope() {
    List<Deque<String>> lines = new ArrayList<>();
    lines.add(line("package p; class Scope<A, B extends Number & Runnable> {"));
    for (int i = 0; i < FIELDS; i++) {
      lines.add(line(type(List.of("A", "B"), 2) + " field" + i + ";", ""));
    }
    lines.add(line("}"));
    files.put("p/Scope", lines);
  }

  private String type(List<String> variables, int depth) {
    if (depth == 0 || heads.isEmpty() || random.nextInt(depth * depth + 1) == 0) {
      return pick(variables.isEmpty() || random.nextBoolean() ? LEAVES : variables);
    }
    return random.nextInt(12) == 0
        ? type(variables, depth - 1) + "[]"
        : applied(pick(heads), () -> argument(variables, depth - 1));
  }

  private String argument(List<String> variables, int depth) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> "?";
      // javac 17 tells "? extends Object" from "?", against JLS 4.5.1.
      case 2, 3 ->
          (pick(List.of("? super ", "? extends ", "? extends ")) + type(variables, depth))
              .replaceAll("^\\? extends Object$", "?");
      default -> type(variables, depth);
    };
  }

  private String applied(Head head, Supplier<String> argument) {
    return head.variables().isEmpty() || random.nextInt(8) == 0
        ? head.name()
        : head.variables().stream()
            .map(unused -> argument.get())
            .collect(joining(", ", head.name() + "<", ">"));
  }

  private <T> T pick(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private static Deque<String> line(String... spellings) {
    return new ArrayDeque<>(List.of(spellings));
  }

  private Map<String, String> accepted() {
    while (true) {
      Map<String, String> sources = new LinkedHashMap<>();
      files.forEach(
          (name, lines) ->
              sources.put(name, lines.stream().map(Deque::element).collect(joining("\n"))));
      Set<Deque<String>> refused = Collections.newSetFromMap(new IdentityHashMap<>());
      Program.errors(sources)
          .forEach(
              error ->
                  refused.add(
                      files
                          .get(error.getSource().getName().replaceAll("^/|\\.java$", ""))
                          .get((int) error.getLineNumber() - 1)));
      if (refused.isEmpty()) {
        return sources;
      }
      refused.forEach(Deque::remove);
    }
  }
}
