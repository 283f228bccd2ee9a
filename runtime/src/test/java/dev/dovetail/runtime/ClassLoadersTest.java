package dev.dovetail.runtime;

import static com.google.common.truth.Truth.assertThat;
import static dev.dovetail.runtime.Faults.assertFault;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.dovetail.runtime.Expressions.Exp;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;

class ClassLoadersTest {
  /** Two plug-ins are this one text, so that their classes have the same names. */
  private static final String PLUGIN =
      """
      package plugin;

      import dev.dovetail.Intersection;
      import dev.dovetail.runtime.*;
      import java.util.*;
      import java.util.concurrent.Callable;
      import java.util.function.*;

      public class Plugin implements Callable<Merge> {
        interface Node { int eval(); }
        interface Counts { Node lit(int value); }
        interface Spells { Words lit(int value); }
        interface Words { String print(); }

        static class Counter {
          Node lit(int value) { return () -> value; }
        }

        public Merge call() {
          return Merge.of(Counter.class, new Counter())
              .and(Spells.class, value -> () -> "#" + value);
        }

        sealed interface Figure {}
        record Circle() implements Figure {}
        record Square() implements Figure {}
        @Intersection record Pair(Node node, String name) {}
        interface Names { String name(); }
        interface Greets { String greet(); }

        /** Goals of the JDK, whose classes can name none of the plug-in's types. */
        public static class Inside implements Callable<String> {
          public String call() {
            Function<Figure, String> names =
                Merge.of(new TypeRef<Function<Circle, String>>() {}, c -> "circle")
                    .and(new TypeRef<Function<Square, String>>() {}, s -> "square")
                    .without("compose", "andThen")
                    .as(new TypeRef<Function<Figure, String>>() {});
            ToIntFunction<List<Pair>> first =
                Merge.of(new TypeRef<ToIntFunction<List<Node>>>() {}, l -> l.get(0).eval())
                    .as(new TypeRef<ToIntFunction<List<Pair>>>() {});
            Greets greets =
                Merge.of(Names.class, () -> "Ada")
                    .andMixin(Names.class, Greets.class, self -> self::name)
                    .as(Greets.class);
            return names.apply(new Square())
                + first.applyAsInt(List.of(new Pair(() -> 4, "")))
                + greets.greet();
          }
        }
      }
      """;

  @TempDir static Path directory;
  private static Path plugin;

  interface Literals {
    Exp lit(int value);
  }

  @BeforeAll
  static void compilePlugin() throws IOException {
    plugin = Sources.compile(directory.resolve("plugin"), List.of(), PLUGIN);
  }

  private static Merge mergeOf(ClassLoader loader) throws Exception {
    return (Merge) Sources.call(loader, "plugin.Plugin");
  }

  private static String literal(Merge merge) {
    Exp seven = merge.as(Literals.class).lit(7);
    return seven.print() + "=" + seven.eval();
  }

  @Test
  void reachesPackagePrivateTypesOfAnotherLoader() throws Exception {
    try (URLClassLoader loader = Sources.loader(plugin)) {
      assertThat(literal(mergeOf(loader))).isEqualTo("#7=7");
      assertThat(Sources.call(loader, "plugin.Plugin$Inside")).isEqualTo("square4Ada");
    }
  }

  @Test
  void mergesSiblingsWhoseClassesHaveTheSameNames() throws Exception {
    try (URLClassLoader one = Sources.loader(plugin);
        URLClassLoader other = Sources.loader(plugin)) {
      Merge merge =
          mergeOf(one)
              .minus(one.loadClass("plugin.Plugin$Spells"))
              .and(mergeOf(other).minus(other.loadClass("plugin.Plugin$Counts")));

      assertThat(literal(merge)).isEqualTo("#7=7");
    }
  }

  @Test
  void letsAPluginBeCollected() throws Exception {
    assertCollected(usePlugin(Merge.empty()));
  }

  @Test
  void letsAPluginBeCollectedWhileItsSiblingLives() throws Exception {
    try (URLClassLoader sibling = Sources.loader(plugin)) {
      Merge living = mergeOf(sibling);

      assertCollected(usePlugin(living));
      assertThat(literal(living)).isEqualTo("#7=7");
    }
  }

  private static WeakReference<ClassLoader> usePlugin(Merge base) throws Exception {
    try (URLClassLoader loader = Sources.loader(plugin)) {
      assertThat(literal(base.overriddenBy(mergeOf(loader)))).isEqualTo("#7=7");
      assertThat(Sources.call(loader, "plugin.Plugin$Inside")).isEqualTo("square4Ada");
      return new WeakReference<>(loader);
    }
  }

  private static void assertCollected(WeakReference<ClassLoader> loader) {
    for (int i = 0; i < 10 && !loader.refersTo(null); i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  @Test
  void reportsAClassThatIsAbsent() throws Exception {
    Path broken = Sources.compile(directory.resolve("broken"), List.of(), PLUGIN);
    Files.delete(broken.resolve("plugin/Plugin$Words.class"));
    try (URLClassLoader loader = Sources.loader(broken)) {
      Class<?> goal = loader.loadClass("plugin.Plugin$Spells");

      assertFault("Inaccessible", () -> Merge.empty().as(goal), "Plugin$Words");
    }
  }

  @Test
  void generatedCodeNeedsNoLibrary() throws Exception {
    Path program =
        Sources.compile(
            directory.resolve("generated"),
            List.of(),
            """
            import dev.dovetail.runtime.*;
            import java.util.*;

            public class Generated implements java.util.concurrent.Callable<Object> {
              public Object call() {
                Mixin<String, List<String>> mixin = List::of;
                List<String> bound = Checks.bound(mixin.bind("text"), "part");
                Checks.present(bound, "part", "call()");
                return Views.list(Checks.made(bound, "part", "call()"), String::length).get(0);
              }
            }
            """);
    List<Path> path = List.of(program, Sources.locationOf(Views.class));
    try (URLClassLoader loader = Sources.loader(ClassLoader.getPlatformClassLoader(), path)) {
      assertThat(Sources.call(loader, "Generated")).isEqualTo(4);
      assertThrows(
          ClassNotFoundException.class, () -> loader.loadClass(ClassWriter.class.getName()));
    }
  }
}
