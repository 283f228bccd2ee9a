package dev.dovetail.processor.differential;

import java.util.ArrayList;
import java.util.List;

/**
 * One part and how it is settled, in both notations.
 *
 * @param attributes for {@code @Part}
 * @param expression the same as a {@code Merge}
 * @param overridesPrevious whether it wins over the part before it
 */
record Operand(
    String type,
    String name,
    List<String> attributes,
    String expression,
    boolean overridesPrevious) {

  /** Settles a part at random, in the order in which the processor applies attributes. */
  static Operand random(Dice dice, List<Draft> parts, int index, boolean mayOverride) {
    Draft part = parts.get(index);
    String name = "part" + index;
    List<String> attributes = new ArrayList<>();
    StringBuilder expression =
        new StringBuilder(
            dice.percent(50)
                ? "Merge.of(%s.class, %s)".formatted(part.name(), name)
                : "Merge.of(new TypeRef<%s>() {}, %s)".formatted(part.name(), name));
    List<Signature> methods = part.methods();
    String renamed = !methods.isEmpty() && dice.percent(10) ? dice.pick(methods).name() : "";
    part.rename(renamed, "old");
    if (!methods.isEmpty() && dice.percent(6)) {
      Signature method = dice.pick(part.methods());
      String selector =
          dice.pick(List.of(method.name(), method.erasure(), method.name() + "(int)"));
      attributes.add("without = \"" + selector + "\"");
      expression.append(".without(\"" + selector + "\")");
    }
    // Merge.rename looks for its name in what is left, and the processor in the whole part.
    if (!renamed.isEmpty() && attributes.isEmpty()) {
      attributes.add("rename = @Rename(from = \"old\", to = \"" + renamed + "\")");
      expression.append(".rename(\"old\", \"" + renamed + "\")");
    } else if (dice.percent(10)) {
      Draft other = parts.get((index + dice.between(1, parts.size() - 1)) % parts.size());
      String removed = dice.pick(List.of(other.name(), other.name(), "Eval", "Num"));
      attributes.add("minus = " + removed + ".class");
      expression.append(".minus(" + removed + ".class)");
    }
    boolean overrides = mayOverride && dice.percent(15);
    if (overrides) {
      attributes.add("overrides = \"part" + (index - 1) + "\"");
    }
    return new Operand(part.name(), name, attributes, expression.toString(), overrides);
  }

  String accessor() {
    String list = attributes.isEmpty() ? "" : "(" + String.join(", ", attributes) + ")";
    return "  @Part" + list + " public abstract " + type + " " + name + "();\n";
  }
}
