package dev.dovetail.benchmarks.languages;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.dovetail.benchmarks.compile.CompileContender;
import dev.dovetail.benchmarks.compile.Javac;
import dev.dovetail.benchmarks.compile.Workload;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageContendersTest {
  private static final int CONSTRUCTORS = 13;

  @Test
  void allGiveTheSameAnswers(@TempDir Path directory) throws Exception {
    String path = System.getProperty("java.class.path");
    Javac javac = new Javac(Path.of(System.getProperty("java.home")), path, path, path);
    Workload workload = new Workload(javac, directory, new ContenderSources(CONSTRUCTORS));
    workload.compile(CompileContender.DOVETAIL);
    List<Integer> expected = answers(LanguageContender.CLASSES, workload);
    assertThat(expected).containsNoDuplicates();
    for (LanguageContender contender : LanguageContender.values()) {
      assertWithMessage("%s", contender).that(answers(contender, workload)).isEqualTo(expected);
    }
  }

  @Test
  void aTreeHasItsLeavesAndEveryConstructor() {
    IntBuffer code = IntBuffer.wrap(RandomTree.code(CONSTRUCTORS, 200));
    List<Constructor> nodes = new ArrayList<>();
    while (code.hasRemaining()) {
      nodes.add(new Constructor(code.get()));
      if (nodes.get(nodes.size() - 1).arity() == 0) {
        code.get();
      }
    }
    assertThat(nodes).hasSize(RandomTree.nodes(CONSTRUCTORS, 200));
    assertThat(nodes.stream().filter(node -> node.arity() == 0).count()).isEqualTo(200);
    assertThat(Set.copyOf(nodes)).hasSize(CONSTRUCTORS);
  }

  private static List<Integer> answers(LanguageContender contender, Workload workload)
      throws Exception {
    LanguageBenchmark benchmark = new LanguageBenchmark();
    benchmark.contender = contender;
    benchmark.constructors = CONSTRUCTORS;
    benchmark.leaves = 200;
    benchmark.compiled = workload.classes().toString();
    benchmark.setUp();
    return List.of(benchmark.evaluate(), benchmark.evaluate(), benchmark.evaluate());
  }
}
