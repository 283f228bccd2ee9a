package dev.dovetail.processor.differential;

import static java.util.stream.Collectors.joining;

import dev.dovetail.MergeRule;
import java.util.ArrayList;
import java.util.List;

/**
 * One merge, written for both sides, in a package of its own.
 *
 * @param seed decides the source, and what happens when it runs
 * @param types the class {@code Types}: the interfaces, and a method {@code merge} of the parts
 * @param composition the composition {@code Whole}
 */
record Program(String name, long seed, MergeRule rule, String types, String composition) {
  private static final String HEADER =
      """
      package %s;

      import dev.dovetail.*;
      import dev.dovetail.processor.differential.Vocabulary.*;
      %s

      """;

  /** Random overloads may take like lambdas. The generated class must still compile cleanly. */
  private static final String ANY_OVERLOADS = "@SuppressWarnings(\"overloads\")\n";

  static Program random(String name, long seed) {
    Dice dice = new Dice(seed);
    MergeRule rule = dice.percent(30) ? MergeRule.APART : dice.pick(List.of(MergeRule.values()));
    Interfaces interfaces = new Interfaces(dice);
    List<Operand> operands = new ArrayList<>();
    for (int i = 0; i < interfaces.parts().size(); i++) {
      // Longer chains differ: overriddenBy wins over a whole merge, which is checked first.
      boolean mayOverride = i > 0 && !operands.get(i - 1).overridesPrevious();
      operands.add(Operand.random(dice, interfaces.parts(), i, mayOverride));
    }
    String goal = interfaces.goal().name();
    String types =
        HEADER.formatted(
                name,
                """
                import dev.dovetail.runtime.*;
                import java.util.*;
                import java.util.function.*;
                import java.util.stream.Stream;\
                """)
            + ANY_OVERLOADS
            + "public final class Types {\n  private Types() {}\n\n"
            + interfaces.source()
            + mergeMethod(dice, rule, goal, operands)
            + "}\n";
    String composition =
        HEADER.formatted(name, "import " + name + ".Types.*;")
            + ANY_OVERLOADS
            + "@Compose(rule = MergeRule.%s)\n".formatted(rule)
            + dice.pick(List.of("interface Whole extends ", "abstract class Whole implements "))
            + operands.stream().map(Operand::accessor).collect(joining("", goal + " {\n", "}\n"));
    return new Program(name, seed, rule, types, composition);
  }

  /** Settles every part before it merges any, as the processor does. */
  private static String mergeMethod(
      Dice dice, MergeRule rule, String goal, List<Operand> operands) {
    StringBuilder settled = new StringBuilder();
    List<String> groups = new ArrayList<>();
    for (Operand operand : operands) {
      String variable = operand.name() + "Settled";
      settled.append("    Merge " + variable + " = " + operand.expression() + ";\n");
      groups.add(
          operand.overridesPrevious()
              ? groups.remove(groups.size() - 1) + ".overriddenBy(" + variable + ")"
              : variable);
    }
    return "\n  public static %s merge(%s) {\n%s    return %s.as(%s.class);\n  }\n"
        .formatted(
            goal,
            operands.stream().map(o -> o.type() + " " + o.name()).collect(joining(", ")),
            settled,
            bracketed(dice, rule, groups),
            goal);
  }

  /** Merging is associative, so any brackets must do. */
  private static String bracketed(Dice dice, MergeRule rule, List<String> groups) {
    if (groups.size() == 1) {
      return "Merge.under(MergeRule." + rule + ").and(" + groups.get(0) + ")";
    }
    int cut = dice.between(1, groups.size() - 1);
    List<String> right = groups.subList(cut, groups.size());
    return "%s\n        .and(%s)"
        .formatted(
            bracketed(dice, rule, groups.subList(0, cut)),
            right.size() == 1 ? right.get(0) : bracketed(dice, rule, right));
  }

  @Override
  public String toString() {
    return "//// %1$s/Types.java\n%2$s//// %1$s/Whole.java\n%3$s"
        .formatted(name, types, composition);
  }
}
