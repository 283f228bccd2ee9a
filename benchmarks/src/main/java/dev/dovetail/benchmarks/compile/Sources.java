package dev.dovetail.benchmarks.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a program of stateful traits, in compositions of five and one of all. Each trait has an
 * interface of two methods, and all but the first of its five call the trait before.
 */
final class Sources {
  static final int GROUP = 5;

  private final Path directory;
  private final int traits;

  Sources(Path directory, int traits) {
    this.directory = directory;
    this.traits = traits;
  }

  void writeForDovetail() throws IOException {
    for (int i = 0; i < traits; i++) {
      writeInterface(i);
      if (startsGroup(i)) {
        writeTrait(i, "@dev.dovetail.Trait", "", "1");
      } else {
        String need = "peek" + (i - 1) + "()";
        writeTrait(i, "@dev.dovetail.Trait abstract", "abstract int " + need + ";", need);
      }
    }
    for (Composition composition : compositions()) {
      write(
          composition.name,
          "@dev.dovetail.Compose({%s})\npublic interface %s extends %s {}"
              .formatted(
                  composition.list("Trait%d.class"), composition.name, composition.list("Api%d")));
    }
  }

  void writeForLombok() throws IOException {
    for (int i = 0; i < traits; i++) {
      writeInterface(i);
      if (startsGroup(i)) {
        writeTrait(i, "", "", "1");
      } else {
        String need =
            "private final Api%1$d before; Trait%2$d(Api%1$d before) { this.before = before; }";
        writeTrait(i, "", need.formatted(i - 1, i), "before.peek" + (i - 1) + "()");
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
      write(
          name,
          "public final class %s implements %s {\n%s}"
              .formatted(name, composition.list("Api%d"), fields));
    }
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

  private void writeInterface(int i) throws IOException {
    write(
        "Api" + i,
        "public interface Api%1$d { int step%1$d(int by); int peek%1$d(); }".formatted(i));
  }

  private void writeTrait(int i, String modifiers, String need, String addend) throws IOException {
    write(
        "Trait" + i,
        """
        %2$s class Trait%1$d implements Api%1$d {
          private int state;
          %3$s
          @Override public int step%1$d(int by) { return state += by + %4$s; }
          @Override public int peek%1$d() { return state; }
        }
        """
            .formatted(i, modifiers, need, addend));
  }

  private void write(String name, String declaration) throws IOException {
    Files.createDirectories(directory);
    Files.writeString(directory.resolve(name + ".java"), "package app;\n\n" + declaration + "\n");
  }

  private record Composition(String name, int from, int to) {
    String list(String format) {
      return IntStream.range(from, to)
          .mapToObj(format::formatted)
          .collect(Collectors.joining(", "));
    }
  }
}
