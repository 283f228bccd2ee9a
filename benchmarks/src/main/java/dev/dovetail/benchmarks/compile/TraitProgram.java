package dev.dovetail.benchmarks.compile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Stateful traits, in compositions of five and one of all. Each trait has an interface of eight
 * methods, and all but the first of its five call the trait before.
 */
public record TraitProgram(int traits) implements Program {
  private static final int GROUP = 5;

  /** Each method's head and body. In them # is the trait's number, and ~ what it draws on. */
  private static final List<Map.Entry<String, String>> METHODS =
      List.of(
          Map.entry("int step#(int by)", "return state += by + ~;"),
          Map.entry("int peek#()", "return state;"),
          Map.entry("void reset#()", "state = 0;"),
          Map.entry("void set#(int value)", "state = value;"),
          Map.entry("boolean isAbove#(int limit)", "return state > limit;"),
          Map.entry("long scaled#(long factor, int offset)", "return factor * state + offset;"),
          Map.entry("double share#(double whole)", "return state / whole;"),
          Map.entry(
              "int between#(int low, int high)",
              "return state < low ? low : state > high ? high : state;"));

  @Override
  public void writeForDovetail(SourceFolder folder) throws IOException {
    for (int i = 0; i < traits; i++) {
      writeInterface(folder, i);
      if (startsGroup(i)) {
        writeTrait(folder, i, "@dev.dovetail.Trait", "", "1");
      } else {
        String need = "peek" + (i - 1) + "()";
        writeTrait(folder, i, "@dev.dovetail.Trait abstract", "abstract int " + need + ";", need);
      }
    }
    for (Composition composition : compositions()) {
      folder.write(
          composition.name,
          "@dev.dovetail.Compose({%s})\npublic interface %s extends %s {}"
              .formatted(
                  composition.list("Trait%d.class"), composition.name, composition.list("Api%d")));
    }
  }

  @Override
  public void writeForLombok(SourceFolder folder) throws IOException {
    for (int i = 0; i < traits; i++) {
      writeInterface(folder, i);
      if (startsGroup(i)) {
        writeTrait(folder, i, "", "", "1");
      } else {
        String need =
            "private final Api%1$d before; Trait%2$d(Api%1$d before) { this.before = before; }";
        writeTrait(folder, i, "", need.formatted(i - 1, i), "before.peek" + (i - 1) + "()");
      }
    }
    for (Composition composition : compositions()) {
      StringBuilder fields = new StringBuilder();
      for (int i = composition.from; i < composition.to; i++) {
        fields.append(
            "  @lombok.experimental.Delegate private final Trait%1$d part%1$d = new Trait%1$d(%2$s);\n"
                .formatted(i, startsGroup(i) ? "" : "part" + (i - 1)));
      }
      // Named as Dovetail names its class, so that one caller can run either program.
      String name = "Composed" + composition.name;
      folder.write(
          name,
          "public final class %s implements %s {\n%s}"
              .formatted(name, composition.list("Api%d"), fields));
    }
  }

  @Override
  public String toString() {
    return traits + "-traits";
  }

  private static boolean startsGroup(int trait) {
    return trait % GROUP == 0;
  }

  private List<Composition> compositions() {
    List<Composition> compositions = new ArrayList<>();
    for (int from = 0; from < traits; from += GROUP) {
      compositions.add(
          new Composition("Group" + from / GROUP, from, Math.min(from + GROUP, traits)));
    }
    compositions.add(new Composition("All", 0, traits));
    return compositions;
  }

  private static void writeInterface(SourceFolder folder, int i) throws IOException {
    folder.write("Api" + i, "public interface Api%d {\n%s}".formatted(i, methods(i, "  %s;\n")));
  }

  private static void writeTrait(
      SourceFolder folder, int i, String modifiers, String need, String addend) throws IOException {
    String methods = methods(i, "  @Override public %s { %s }\n").replace("~", addend);
    folder.write(
        "Trait" + i,
        "%2$s class Trait%1$d implements Api%1$d {\n  private int state;\n  %3$s\n%4$s}"
            .formatted(i, modifiers, need, methods));
  }

  private static String methods(int trait, String format) {
    return METHODS.stream()
        .map(method -> format.formatted(method.getKey(), method.getValue()))
        .collect(Collectors.joining())
        .replace("#", Integer.toString(trait));
  }

  private record Composition(String name, int from, int to) {
    String list(String format) {
      return IntStream.range(from, to)
          .mapToObj(format::formatted)
          .collect(Collectors.joining(", "));
    }
  }
}
