package dev.dovetail.processor.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A program that is valid Java by construction, with one declaration on each line. Dovetail's
 * annotations stand between « and », so that a line's can be dropped.
 */
final class RandomProgram {
  private static final int TYPES = 9;
  private static final int CLASSES_WITH_TRAITS = 3;
  private static final String PRELUDE =
      "import dev.dovetail.*; import java.util.*; import java.util.function.*; sealed interface"
          + " S<X> permits S1, S2 {} record S1<X>(X x) implements S<X> {} record S2() implements"
          + " S<String> {} @Intersection record Two<X>(int n, List<X> xs) {} interface Ev { int"
          + " ev(); } interface Pr<X> { X pr(); } interface Ex extends Ev, Pr<Ex> {} @Signature"
          + " interface Sig<E> { E a(); E b(E e); }";
  private static final List<String> NAMES = List.of("a", "b", "c", "ev", "pr");

  private record Declaration(String name, String kind, int arity) {}

  private final Random random;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();
  private final Map<String, Map<String, String>> offered = new HashMap<>();
  private int accessors;

  RandomProgram(Random random) {
    this.random = random;
    for (int i = 0; i < TYPES; i++) {
      String kind =
          pick(
              "interface",
              "interface",
              "interface",
              "abstract class",
              "abstract class",
              "class",
              "class",
              rarely("final class", "class"),
              rarely("record", "class"),
              rarely("enum", "interface"));
      declarations.add(new Declaration("T" + i, kind, kind.equals("enum") || !chance(4) ? 0 : 1));
    }
    declarations.forEach(declaration -> lines.add(declare(declaration)));
    for (int i = 0; i < CLASSES_WITH_TRAITS; i++) {
      lines.add(classWithTraits("K" + i));
    }
  }

  /** Such a line need not be valid Java, which depends on what is generated for it. */
  static boolean isClassWithTraits(int line) {
    return line >= TYPES + 2;
  }

  private String classWithTraits(String name) {
    Declaration type =
        new Declaration(name, pick("class", "final class", "abstract class"), chance(4) ? 1 : 0);
    List<String> variables = type.arity() == 0 ? List.of() : List.of("T");
    List<String> listed =
        Stream.generate(() -> chance(6) ? literal() : plainLiteral())
            .limit(1 + random.nextInt(3))
            .toList();
    Map<String, String> heads = new TreeMap<>();
    listed.forEach(trait -> heads.putAll(offered.getOrDefault(trait, Map.of())));
    StringBuilder glue = new StringBuilder();
    heads.values().stream()
        .filter(unused -> chance(2))
        .forEach(head -> glue.append("public " + head + " { throw null; } "));
    String parent =
        chance(2) ? "" : chance(2) ? parent(type, variables) : "implements " + own(variables, 1);
    return "«@Compose(value = {%s}, rule = MergeRule.%s%s) %s %s%6$s extends Composed%5$s%6$s %7$s { %8$s}»"
        .formatted(
            String.join(", ", listed),
            pick("APART", "FIRST_WINS"),
            chance(3) ? ", superclass = " + literal() : "",
            type.kind(),
            name,
            type.arity() == 0 ? "" : "<T>",
            parent,
            glue);
  }

  /** The source, without the annotations on the given lines. */
  String source(Set<Integer> plainLines) {
    StringBuilder source = new StringBuilder(PRELUDE);
    for (int i = 0; i < lines.size(); i++) {
      source
          .append('\n')
          .append(lines.get(i).replaceAll(plainLines.contains(i + 2) ? "«[^»]*»" : "[«»]", ""));
    }
    return source.toString();
  }

  private String declare(Declaration type) {
    List<String> variables = type.arity() == 0 ? List.of() : List.of("T");
    boolean isAbstract = type.kind().equals("interface") || type.kind().equals("abstract class");
    boolean composes = isAbstract ? chance(lines.size() < TYPES / 2 ? 6 : 1) : chance(25);
    boolean operation = !composes && chance(6);
    StringBuilder body = new StringBuilder(type.kind().equals("enum") ? "ONE; " : "");
    List<String> listed =
        Stream.generate(() -> chance(20) ? literal() : plainLiteral())
            .limit(random.nextInt(3))
            .toList();
    String parent = isAbstract && !operation && chance(3) ? parent(type, variables) : "";
    if (operation) {
      body.append(cases(type));
    } else if (parent.isEmpty() && composes && isAbstract && !chance(4)) {
      // Goals that the listed traits can give, so that many compositions get as far as being
      // written.
      Map<String, String> heads = new TreeMap<>();
      listed.forEach(trait -> heads.putAll(offered.getOrDefault(trait, Map.of())));
      String glue =
          type.kind().equals("interface") ? "default %s { throw null; } " : "%s { throw null; } ";
      heads
          .values()
          .forEach(head -> body.append((chance(3) ? glue : "abstract %s; ").formatted(head)));
    } else if (parent.isEmpty()) {
      List<String> names = new ArrayList<>(NAMES);
      Collections.shuffle(names, random);
      names.stream()
          .limit(random.nextInt(composes ? 2 : 4))
          .forEach(name -> body.append(method(type, name, variables, isAbstract)));
    }
    for (int i = isAbstract ? random.nextInt(2) + (chance(4) ? 1 : 0) : 0; i > 0; i--) {
      body.append(accessor(variables, composes));
    }
    if (type.kind().endsWith("class") && chance(4)) {
      body.append(
          pick(
                  "int state; ",
                  "N(%s p) {} ",
                  "N(%s... p) throws Exception {} ",
                  "private N(%s p) {} ",
                  "<C> N(C p) {} N() {} ")
              .replace("N(", type.name() + "(")
              .replace("%s", pick("int", "String", "Ev")));
    }
    String header =
        type.name()
            + (type.arity() == 0 ? "" : "<T>")
            + (type.kind().equals("record")
                ? "(%s x, %s y)".formatted(type(variables, 1), type(variables, 1))
                : "");
    return "«%s» %s %s %s { %s}"
        .formatted(
            annotations(type, composes, operation, listed), type.kind(), header, parent, body);
  }

  /** Only library interfaces are extended, so no two inherited methods contradict each other. */
  private String parent(Declaration type, List<String> variables) {
    String argument = reference(variables, 1);
    String parent =
        pick(
            "Sig<Ex>",
            "Sig<Ev>",
            "Sig<" + argument + ">",
            "Ev",
            "Ex",
            "Supplier<" + argument + ">",
            "Comparator<" + argument + ">",
            "java.io.Serializable");
    return (type.kind().equals("interface") ? "extends " : "implements ") + parent;
  }

  private String annotations(
      Declaration type, boolean composes, boolean operation, List<String> listed) {
    StringBuilder text = new StringBuilder();
    if (composes) {

      text.append(
          "@Compose(value = {%s}, rule = MergeRule.%s) "
              .formatted(
                  String.join(", ", listed),
                  pick("APART", "APART", "DISJOINT", "MERGEABLE", "FIRST_WINS", "FIRST_WINS")));
    }
    if (operation || chance(60)) {
      text.append(
          "@Operation(of = %s, over = %s%s) "
              .formatted(
                  chance(8) ? literal() : pick("Ev.class", "Ev.class", "Pr.class"),
                  chance(8) ? literal() : "Sig.class",
                  rarely(", sort = \"F\"", "")));
    }
    if (chance(composes ? 4 : 2)) {
      text.append(chance(4) ? "@Trait(mixin = " + literal() + ") " : "@Trait ");
    }
    text.append(chance(40) ? "@Signature " : "")
        .append(chance(type.kind().equals("record") ? 2 : 60) ? "@Intersection " : "");
    return text.toString();
  }

  private String cases(Declaration type) {
    String modifier = type.kind().equals("interface") ? "default " : "";
    String result = pick("int", "int", "Ex", "Object");
    String self = chance(4) ? "«@Self» " + pick("Ev", "Ex", "String") + " self" : "";
    String second =
        chance(3)
            ? "«@Otherwise» M R other(" + self + ")"
            : "M R b("
                + (self.isEmpty() ? "" : self + ", ")
                + pick("Ev", "Ex", "Object", "Pr<Ex>", "int")
                + " e)";
    return ("M R a() { throw null; } " + second + " { throw null; } ")
        .replace("M R", modifier + result);
  }

  private String method(Declaration type, String name, List<String> outer, boolean mayBeAbstract) {
    String generics = chance(6) ? pick("<U>", "<T>", "<U extends Ev & Comparable<U>>") : "";
    List<String> variables =
        generics.isEmpty()
            ? outer
            : Stream.concat(outer.stream(), Stream.of(generics.substring(1, 2))).toList();
    String parameters =
        chance(2)
            ? ""
            : (chance(40) ? "«@Self» " : "") + type(variables, 2) + (chance(10) ? "... p" : " p");
    String head =
        "%s %s %s(%s)%s"
            .formatted(
                generics,
                chance(8) ? "void" : type(variables, 2),
                name,
                parameters,
                chance(10) ? " throws Exception" : "");
    if (type.arity() == 0) {
      offered.computeIfAbsent(type.name() + ".class", unused -> new TreeMap<>()).put(name, head);
    }
    boolean inInterface = type.kind().equals("interface");
    if (mayBeAbstract && chance(8)) {
      return "«@Super(\"%s\")» abstract %s; %s %s { throw null; } "
          .formatted(
              name,
              head.replace(" " + name + "(", " " + name + "Below("),
              inInterface ? "default" : "public",
              head);
    } else if (inInterface && parameters.isEmpty() && chance(6)) {
      return (chance(2) ? "«@Stored» %s; " : "«@Stored» default %s { throw null; } ")
          .formatted(head);
    }
    String misplaced = chance(50) ? pick("«@Part» ", "«@Self» ", "«@Otherwise» ") : "";
    if (mayBeAbstract && chance(2)) {
      return misplaced + "abstract " + head + "; ";
    }
    String modifier =
        inInterface
            ? rarely("private", "default")
            : pick("", "", "public", "protected", rarely("final", ""), rarely("private", ""));
    return misplaced + rarely("@Deprecated ", "") + modifier + " " + head + " { throw null; } ";
  }

  private String accessor(List<String> variables, boolean composes) {
    String name = "p" + accessors++;
    if (!composes && !chance(20)) {
      return chance(2) ? "«@Self» abstract %s %s(); ".formatted(reference(variables, 1), name) : "";
    }
    List<String> attributes = new ArrayList<>();
    if (chance(6)) {
      attributes.add(chance(2) ? "value = " + literal() : "mixin = true");
    }
    if (chance(3)) {
      attributes.add(
          pick(
              "without = \"" + pick(NAMES) + rarely("(", "") + "\"",
              "minus = " + literal(),
              "minus = " + literal(),
              "overrides = \"p" + (accessors - 2 + random.nextInt(3)) + "\"",
              "rename = @Rename(from = \"%s\", to = \"%s\")"
                  .formatted(pick(NAMES), rarely("*/\\\"", pick(NAMES)))));
    }

    return "«@Part(%s)» abstract %s %s(); "
        .formatted(
            String.join(", ", attributes),
            chance(10) ? type(variables, 1) : own(variables, 1),
            name);
  }

  private String type(List<String> variables, int depth) {
    return chance(3) ? "int" : reference(variables, depth);
  }

  private String reference(List<String> variables, int depth) {
    if (!variables.isEmpty() && chance(3)) {
      return pick(variables);
    } else if (depth == 0 || chance(2)) {
      return pick("String", "Object", "Ev", "Ex", "Ev", "S2", "Integer");
    }
    String inner = reference(variables, depth - 1);
    String argument = chance(4) ? pick("?", "? extends " + inner, "? super " + inner) : inner;
    return chance(2)
        ? own(variables, depth)
        : pick(
                "List<%s>",
                "Pr<%s>",
                "S<%s>",
                "S1<%s>",
                "Two<%s>",
                "Supplier<%s>",
                "Map<String, %s>",
                "Sig<%s>",
                inner + "[]")
            .formatted(argument);
  }

  private String own(List<String> variables, int depth) {
    Declaration type = pick(declarations);
    return type.arity() == 0 || chance(15)
        ? type.name()
        : type.name()
            + "<"
            + (chance(10) ? "?" : reference(variables, Math.max(0, depth - 1)))
            + ">";
  }

  private String literal() {
    return (chance(10)
            ? pick("int", "void", "String[]", "Object", "Ev", "S", "Deprecated")
            : pick(declarations).name())
        + ".class";
  }

  private String plainLiteral() {
    List<Declaration> plain =
        declarations.stream()
            .filter(
                type ->
                    type.arity() == 0
                        && (chance(10) || offered.containsKey(type.name() + ".class")))
            .toList();
    return plain.isEmpty() ? literal() : pick(plain).name() + ".class";
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String rarely(String rare, String usual) {
    return chance(8) ? rare : usual;
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
