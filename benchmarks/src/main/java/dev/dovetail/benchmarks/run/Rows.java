package dev.dovetail.benchmarks.run;

import static dev.dovetail.benchmarks.calls.CallContender.GROOVY;
import static dev.dovetail.benchmarks.calls.CallContender.LOMBOK;
import static dev.dovetail.benchmarks.calls.CallContender.ONE_CLASS;
import static dev.dovetail.benchmarks.calls.CallContender.SCALA;
import static dev.dovetail.benchmarks.calls.CallContender.TRAITS;
import static dev.dovetail.benchmarks.trees.TreeContender.ALGEBRAS;
import static dev.dovetail.benchmarks.trees.TreeContender.CASES;
import static dev.dovetail.benchmarks.trees.TreeContender.CASES_AMONG_OTHERS;
import static dev.dovetail.benchmarks.trees.TreeContender.CLASSES;
import static dev.dovetail.benchmarks.trees.TreeContender.PAIR_COMBINATOR;
import static dev.dovetail.benchmarks.trees.TreeContender.SEALED_MATCH;
import static dev.dovetail.benchmarks.trees.TreeContender.STATEFUL_CASES;
import static dev.dovetail.benchmarks.trees.TreeContender.STATEFUL_CLASSES;
import static dev.dovetail.benchmarks.trees.TreeContender.VISITOR;

import dev.dovetail.benchmarks.calls.CallBenchmark;
import dev.dovetail.benchmarks.calls.CallContender;
import dev.dovetail.benchmarks.calls.ConstructBenchmark;
import dev.dovetail.benchmarks.compile.CompileContender;
import dev.dovetail.benchmarks.compile.Program;
import dev.dovetail.benchmarks.compile.TraitProgram;
import dev.dovetail.benchmarks.dispatch.DispatchBenchmark;
import dev.dovetail.benchmarks.dispatch.DispatchContender;
import dev.dovetail.benchmarks.languages.LanguageBenchmark;
import dev.dovetail.benchmarks.languages.LanguageContender;
import dev.dovetail.benchmarks.languages.LanguageProgram;
import dev.dovetail.benchmarks.languages.RandomTree;
import dev.dovetail.benchmarks.layers.LayerBenchmark;
import dev.dovetail.benchmarks.layers.LayerContender;
import dev.dovetail.benchmarks.lox.LoxBenchmark;
import dev.dovetail.benchmarks.lox.LoxContender;
import dev.dovetail.benchmarks.merge.MergeBenchmark;
import dev.dovetail.benchmarks.merge.MergeContender;
import dev.dovetail.benchmarks.trees.BuildBenchmark;
import dev.dovetail.benchmarks.trees.DataBenchmark;
import dev.dovetail.benchmarks.trees.DataContender;
import dev.dovetail.benchmarks.trees.EvaluateBenchmark;
import dev.dovetail.benchmarks.trees.TreeContender;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every comparison, with its targets. */
final class Rows {
  private static final int SMALL_TREE = 30_000;
  private static final int LARGE_TREE = 1_000_000;
  private static final int TREES_IN_TURN = 8;
  private static final int FEW_PAIRS = 1_000;
  private static final int MANY_PAIRS = 30_000;
  private static final Program FEW_TRAITS = new TraitProgram(90);
  private static final Program MANY_TRAITS = new TraitProgram(900);
  private static final Program FEW_CELLS = new LanguageProgram(60, 10);
  private static final Program MANY_CELLS = new LanguageProgram(200, 30);

  private Rows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (int constructors : List.of(13, 24, 60)) {
      rows.addAll(language(constructors, 200));
      rows.addAll(language(constructors, 20_000));
    }
    for (String script : List.of("fib", "methods", "trees")) {
      rows.add(
          new Work(LoxBenchmark.class, Map.of("script", script), 1)
              .time("lox/" + script, LoxContender.TRAITS, LoxContender.VISITOR)
              .must(0.5));
    }
    for (int nodes : List.of(SMALL_TREE, LARGE_TREE)) {
      rows.addAll(evaluation(nodes));
      rows.addAll(building(nodes));
    }
    rows.add(evaluationAfterCollection());
    rows.addAll(bytesPerNode());
    rows.addAll(data());
    rows.addAll(calls(1, 1.8));
    rows.addAll(calls(4, 1.1));
    rows.addAll(stored("stored/construct", new Work(ConstructBenchmark.class, Map.of(), 1)));
    rows.add(
        new Work(LayerBenchmark.class, Map.of(), 1)
            .time("layers", LayerContender.LAYERS, LayerContender.DECORATORS)
            .must(1.0));
    rows.addAll(dispatch(FEW_PAIRS));
    rows.addAll(dispatch(MANY_PAIRS));
    rows.addAll(merge());
    rows.addAll(compilation(FEW_TRAITS));
    rows.addAll(compilation(MANY_TRAITS));
    rows.addAll(compilation(FEW_CELLS));
    rows.addAll(growth("traits", FEW_TRAITS, MANY_TRAITS));
    rows.addAll(growth("cells", FEW_CELLS, MANY_CELLS));
    return rows;
  }

  private static List<Row> language(int constructors, int leaves) {
    Work work =
        new Work(
            LanguageBenchmark.class,
            Map.of("constructors", constructors, "leaves", leaves),
            RandomTree.nodes(constructors, leaves));
    Function<LanguageContender, Row> against =
        baseline ->
            work.time("language/" + constructors + "/" + leaves, LanguageContender.CASES, baseline);
    return List.of(
        against.apply(LanguageContender.CLASSES).must(1.0),
        against.apply(LanguageContender.VISITOR).must(1.0),
        against.apply(LanguageContender.INSTANCEOF_CHAIN).aim(1.1),
        against.apply(LanguageContender.TAG_SWITCH).aim(1.1));
  }

  private static List<Row> evaluation(int nodes) {
    Work work = trees(EvaluateBenchmark.class, nodes);
    String size = "/evaluate/" + nodes;
    return List.of(
        work.time("cases" + size, CASES, CLASSES).must(1.05),
        work.time("cases" + size, CASES, SEALED_MATCH).aim(1.0),
        work.time("cases" + size, CASES, VISITOR),
        work.time("cases-among-others" + size, CASES_AMONG_OTHERS, CLASSES).must(1.05),
        work.time("stateful-cases" + size, STATEFUL_CASES, STATEFUL_CLASSES).must(1.05),
        work.time("algebras" + size, ALGEBRAS, CLASSES).must(1.3).aim(1.0),
        work.time("algebras" + size, ALGEBRAS, PAIR_COMBINATOR));
  }

  /** Shows how much of the algebras' cost on a large tree is garbage between the live nodes. */
  private static Row evaluationAfterCollection() {
    return new Work(
            EvaluateBenchmark.class, Map.of("nodes", LARGE_TREE, "collections", 1), LARGE_TREE)
        .time("algebras/evaluate-collected/" + LARGE_TREE, ALGEBRAS, CLASSES);
  }

  private static List<Row> building(int nodes) {
    Work work = trees(BuildBenchmark.class, nodes);
    String size = "/build/" + nodes;
    return List.of(
        work.time("cases" + size, CASES, CLASSES).must(1.1),
        work.time("stateful-cases" + size, STATEFUL_CASES, STATEFUL_CLASSES).must(1.1),
        work.time("algebras" + size, ALGEBRAS, PAIR_COMBINATOR).must(1.0),
        work.time("algebras" + size, ALGEBRAS, CLASSES));
  }

  private static List<Row> bytesPerNode() {
    Work work = trees(BuildBenchmark.class, LARGE_TREE);
    return List.of(
        work.bytes("cases/bytes", CASES, CLASSES).must(1.0),
        work.bytes("stateful-cases/bytes", STATEFUL_CASES, STATEFUL_CLASSES).must(1.1),
        work.bytes("algebras/bytes", ALGEBRAS, PAIR_COMBINATOR),
        work.bytes("algebras/bytes", ALGEBRAS, CLASSES));
  }

  private static List<Row> data() {
    return List.of(
        pass(DataBenchmark.Pass.REWRITE, 1).must(2.0),
        pass(DataBenchmark.Pass.REWRITE, TREES_IN_TURN),
        pass(DataBenchmark.Pass.EQUALS, 1).must(1.5),
        pass(DataBenchmark.Pass.HASH, 1).must(1.5),
        pass(DataBenchmark.Pass.WALK, 1).must(1.5),
        pass(DataBenchmark.Pass.WALK, TREES_IN_TURN),
        trees(EvaluateBenchmark.class, SMALL_TREE)
            .time("data/evaluate", TreeContender.DATA_CASES, CASES)
            .must(1.0),
        trees(BuildBenchmark.class, SMALL_TREE)
            .bytes("data/bytes", TreeContender.DATA_CASES, CASES));
  }

  private static Row pass(DataBenchmark.Pass pass, int trees) {
    return new Work(
            DataBenchmark.class,
            Map.of("nodes", SMALL_TREE, "pass", pass, "trees", trees),
            SMALL_TREE)
        .time(
            "data/" + pass.name().toLowerCase(Locale.ROOT) + "/" + trees,
            DataContender.TREE_NODE,
            DataContender.SEALED_RECORDS)
        .aim(1.0);
  }

  private static Work trees(Class<?> benchmark, int nodes) {
    return new Work(benchmark, Map.of("nodes", nodes), nodes);
  }

  private static List<Row> calls(int classes, double must) {
    Work work = new Work(CallBenchmark.class, Map.of("classes", classes), 1);
    String name = "call/sees-" + classes;
    List<CallContender> peers =
        Stream.of(LOMBOK, SCALA, GROOVY).filter(CallContender::isBuilt).toList();
    List<Row> rows = new ArrayList<>();
    rows.add(work.time(name + "/time", TRAITS, ONE_CLASS).must(must).aim(1.0));
    peers.forEach(peer -> rows.add(work.time(name + "/time", TRAITS, peer)));
    // The one class allocates nothing, so to be level with it is to allocate nothing.
    rows.add(work.bytes(name + "/bytes", TRAITS, ONE_CLASS).must(1.0));
    peers.forEach(peer -> rows.add(work.bytes(name + "/bytes", TRAITS, peer)));
    rows.add(work.time("class-form/sees-" + classes, CallContender.CLASS_FORM, TRAITS).must(1.0));
    rows.addAll(stored("stored/sees-" + classes, work));
    return rows;
  }

  private static List<Row> stored(String name, Work work) {
    return Stream.of(ONE_CLASS, SCALA)
        .filter(CallContender::isBuilt)
        .map(baseline -> work.time(name, CallContender.STORED, baseline).must(1.05))
        .toList();
  }

  private static List<Row> dispatch(int pairs) {
    Work work = new Work(DispatchBenchmark.class, Map.of("pairs", pairs), pairs);
    String name = "dispatch/" + pairs;
    return List.of(
        work.time(name, DispatchContender.TRAITS, DispatchContender.INSTANCEOF).must(1.1),
        work.time(name, DispatchContender.TRAITS, DispatchContender.DOUBLE_VISITOR));
  }

  private static List<Row> merge() {
    Work work = new Work(MergeBenchmark.class, Map.of(), 1);
    return List.of(
        work.time("merge", MergeContender.MERGE, MergeContender.GENERATED_CLASS)
            .must(1.25)
            .aim(1.0),
        work.time("merge", MergeContender.MERGE, MergeContender.PROXY));
  }

  private static List<Row> compilation(Program program) {
    Trial dovetail = new Trial.Compilation(program, CompileContender.DOVETAIL);
    Trial javac = new Trial.Compilation(program, CompileContender.PLAIN_JAVAC);
    Trial copying = new Trial.Compilation(program, CompileContender.COPYING_PROCESSOR);
    String name = "compile/" + program;
    List<Row> rows = new ArrayList<>();
    rows.add(new Row(name + "/time", Metric.WALL_TIME, dovetail, javac).must(1.5).aim(1.2));
    rows.add(new Row(name + "/time", Metric.WALL_TIME, dovetail, copying));
    rows.add(new Row(name + "/memory", Metric.PEAK_MEMORY, dovetail, javac));
    if (program instanceof TraitProgram) {
      Trial lombok = new Trial.Compilation(program, CompileContender.LOMBOK);
      rows.add(new Row(name + "/time", Metric.WALL_TIME, dovetail, lombok));
      rows.add(new Row(name + "/memory", Metric.PEAK_MEMORY, dovetail, lombok));
    }
    return rows;
  }

  private static List<Row> growth(String input, Program small, Program tenfold) {
    Trial many = new Trial.Compilation(tenfold, CompileContender.DOVETAIL);
    Trial few = new Trial.Compilation(small, CompileContender.DOVETAIL);
    String name = "compile/growth/" + input;
    return List.of(
        new Row(name + "/time", Metric.WALL_TIME, many, few).must(10),
        new Row(name + "/memory", Metric.PEAK_MEMORY, many, few).must(10));
  }

  private record Work(Class<?> benchmark, Map<String, Object> parameters, int units) {
    <C extends Enum<C>> Row time(String name, C dovetail, C baseline) {
      return new Row(name, Metric.TIME, fork(dovetail), fork(baseline));
    }

    <C extends Enum<C>> Row bytes(String name, C dovetail, C baseline) {
      return new Row(name, Metric.ALLOCATION, fork(dovetail), fork(baseline));
    }

    private Trial fork(Enum<?> contender) {
      return new Trial.Fork(benchmark, parameters, units, contender);
    }
  }
}
