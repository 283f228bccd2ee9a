package dev.dovetail.benchmarks.compile;

import static com.google.common.truth.Truth.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompileContendersTest {
  @ParameterizedTest
  @EnumSource
  void compilesAProgramThatGivesTheSameAnswers(CompileContender contender, @TempDir Path directory)
      throws Exception {
    String path = System.getProperty("java.class.path");
    Javac javac = new Javac(Path.of(System.getProperty("java.home")), path, path, path);
    Workload workload = new Workload(javac, directory, new TraitProgram(10));
    workload.compile(contender);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {workload.classes().toUri().toURL()})) {
      assertThat(steps(loader, "Group1", 5, 10)).containsExactly(6, 12, 19, 27, 36).inOrder();
      assertThat(steps(loader, "All", 0, 10))
          .containsExactly(1, 2, 4, 7, 11, 6, 12, 19, 27, 36)
          .inOrder();
    }
  }

  private static List<Object> steps(ClassLoader loader, String composition, int from, int to)
      throws ReflectiveOperationException {
    Class<?> type = loader.loadClass("app.Composed" + composition);
    Object composed = type.getConstructor().newInstance();
    List<Object> answers = new ArrayList<>();
    for (int i = from; i < to; i++) {
      answers.add(type.getMethod("step" + i, int.class).invoke(composed, i));
    }
    return answers;
  }
}
