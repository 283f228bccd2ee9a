package dev.dovetail.processor.traits;

import static java.util.stream.Collectors.joining;

import dev.dovetail.processor.traits.Unit.Attribute;
import dev.dovetail.processor.traits.Unit.Below;
import dev.dovetail.processor.traits.Unit.Body;
import dev.dovetail.processor.traits.Unit.Entry;
import dev.dovetail.processor.traits.Unit.Form;
import java.util.ArrayList;
import java.util.List;

/** Writes a whole as one Java file, with a class {@code Run} that calls some of its methods. */
final class JavaText {
  private JavaText() {}

  static String of(String packageName, Unit whole, List<String> called) {
    return "package %s;\nimport dev.dovetail.*;\n%s\n%s\nfinal class Run { static String all() { Whole whole = new %s(); return %s; } }\n"
        .formatted(
            packageName,
            whole
                .flattened()
                .flatMap(unit -> unit.entries().stream())
                .filter(e -> e.attribute() == Attribute.MINUS)
                .map(e -> "interface Has_%s { String %1$s(int fuel); }".formatted(e.subject()))
                .distinct()
                .collect(joining("\n")),
            whole.flattened().map(JavaText::declaration).collect(joining("\n")),
            whole.form() == Form.COMPOSITION ? "ComposedWhole" : "Whole",
            called.stream()
                .map(name -> " + whole." + name + "(" + Model.FUEL + ")")
                .collect(joining("", "\"\"", "")));
  }

  private static String declaration(Unit unit) {
    String compose =
        "@Compose(value = {%s}%s)"
            .formatted(
                unit.entries().stream()
                    .filter(e -> e.attribute() == Attribute.LISTED)
                    .map(e -> e.unit().name() + ".class")
                    .collect(joining(", ")),
                unit.firstWins() ? ", rule = MergeRule.FIRST_WINS" : "");
    String head =
        switch (unit.form()) {
          case CLASS_TRAIT -> "@Trait abstract class " + unit.name();
          case INTERFACE_TRAIT -> "@Trait interface " + unit.name();
          case COMPOSITE -> "@Trait " + compose + " abstract class " + unit.name();
          case COMPOSITION -> compose + " abstract class Whole";
          case CLASS_WITH_TRAITS -> compose + " class Whole extends ComposedWhole";
        };
    List<String> members =
        new ArrayList<>(unit.hasState() ? List.of("private int calls;") : List.of());
    unit.entries().stream()
        .filter(e -> e.attribute() != Attribute.LISTED)
        .forEach(entry -> members.add(part(entry)));
    unit.abstracts().forEach(name -> members.add("abstract String " + name + "(int fuel);"));
    unit.bodies().forEach(body -> members.add(method(unit, body)));
    return members.stream()
        .map(member -> "  " + member + "\n")
        .collect(joining("", head + " {\n", "}"));
  }

  private static String part(Entry entry) {
    String attribute =
        switch (entry.attribute()) {
          case LISTED, NONE -> "";
          case WITHOUT -> ", without = \"" + entry.subject() + "\"";
          case MINUS -> ", minus = Has_" + entry.subject() + ".class";
          case RENAME ->
              ", rename = @Rename(from = \"%s\", to = \"%s\")"
                  .formatted(entry.subject(), entry.renamedTo());
          case OVERRIDES -> ", overrides = \"part" + entry.subject() + "\"";
        };
    return "@Part(value = %s.class%s) abstract Object part%1$s();"
        .formatted(entry.unit().name(), attribute);
  }

  private static String method(Unit unit, Body body) {
    String concrete =
        unit.form() == Form.INTERFACE_TRAIT
            ? "default "
            : unit.form() == Form.CLASS_TRAIT ? "" : "public ";
    String id = unit.name() + "." + body.name();
    String belowName = body.name() + "Below";
    String trace =
        "\""
            + id
            + "\""
            + (unit.hasState() ? " + calls++" : "")
            + " + \"(\""
            + body.calls().stream()
                .map(name -> " + (fuel > 0 ? " + name + "(fuel - 1) : \"\")")
                .collect(joining())
            + (body.below() == Below.NO
                ? ""
                : " + \"^\" + " + (body.isLayer() ? belowName : "super." + body.name()) + "(fuel)");
    String below =
        !body.isLayer()
            ? ""
            : " @Super(\"%s\") ".formatted(body.name())
                + (body.below() == Below.ABSTRACT
                    ? "abstract String " + belowName + "(int fuel);"
                    : concrete + "String " + belowName + "(int fuel) { return \"none\"; }");
    return "%sString %s(int fuel) { return %s + \")\"; }%s"
        .formatted(concrete, body.name(), trace, below);
  }
}
