package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;

import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModulePathTest {
  private static final String API =
      """
      package app.api;

      public class Api {
        public interface Named { String name(); }
        interface Titled extends Named { default String title() { return "Dr " + name(); } }
        public interface Doctor extends Titled {}
        public interface Person extends Named { String title(); }
      }
      """;

  private static final String MAIN =
      """
      package app.impl;

      import app.api.Api.*;
      import dev.dovetail.runtime.Merge;
      import java.util.function.Supplier;

      public class Main {
        public interface Internal { String name(); }

        public static String exported() {
          return Merge.of(Doctor.class, () -> "Ada").as(Person.class).title();
        }

        public static String internalGoal() {
          return Merge.of(Named.class, () -> "Ada").as(Internal.class).name();
        }

        public static String internalPart() {
          return Merge.of(Internal.class, () -> "Ada").as(Named.class).name();
        }
      }
      """;

  private static final String LAUNCHER =
      """
      package app.api;

      import app.impl.Main;
      import dev.dovetail.runtime.MergeException;
      import java.util.List;
      import java.util.function.Supplier;
      import java.util.stream.Stream;

      public class Launcher implements java.util.concurrent.Callable<List<String>> {
        public List<String> call() {
          return Stream.<Supplier<String>>of(Main::exported, Main::internalGoal, Main::internalPart)
              .map(Launcher::outcome)
              .toList();
        }

        private static String outcome(Supplier<String> merging) {
          try {
            return merging.get();
          } catch (MergeException e) {
            return e.getMessage();
          }
        }
      }
      """;

  private static final String OPENS = "opens app.impl to dev.dovetail.runtime;";

  @TempDir Path directory;

  @Test
  void exportedInterfacesNeedNothingAndOthersSayWhatToOpen() throws Exception {
    String advice =
        ", since module app does not open the package app.impl\n"
            + "Add to the module-info.java of app: "
            + OPENS;

    assertThat(outcomes(""))
        .containsExactly(
            "Dr Ada",
            "[Dovetail/Inaccessible] app.impl.Main$Internal cannot be implemented" + advice,
            "[Dovetail/Inaccessible] app.impl.Main$Internal.name cannot be called" + advice)
        .inOrder();
  }

  @Test
  void theSuggestedLineIsEnough() throws Exception {
    assertThat(outcomes(OPENS)).containsExactly("Dr Ada", "Ada", "Ada").inOrder();
  }

  private List<?> outcomes(String directive) throws Exception {
    String module =
        "module app { requires dev.dovetail.runtime; exports app.api; " + directive + "}";
    List<Path> path = new ArrayList<>(Sources.dovetail());
    path.add(Sources.compile(directory, List.of(), module, API, MAIN, LAUNCHER));
    ModuleLayer boot = ModuleLayer.boot();
    Configuration configuration =
        boot.configuration()
            .resolve(ModuleFinder.of(path.toArray(Path[]::new)), ModuleFinder.of(), Set.of("app"));
    ClassLoader libraries = getClass().getClassLoader();
    ModuleLayer.Controller controller =
        ModuleLayer.defineModulesWithManyLoaders(configuration, List.of(boot), libraries);
    ModuleLayer layer = controller.layer();
    // The jar has its libraries inside; before packaging they are on the class path.
    controller.addReads(
        layer.findModule("dev.dovetail.runtime").orElseThrow(), libraries.getUnnamedModule());
    return (List<?>) Sources.call(layer.findLoader("app"), "app.api.Launcher");
  }
}
