package dev.dovetail.benchmarks.languages;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A constructor of a generated language. Of every three, one has no child, one has one, one two.
 */
record Constructor(int index) {
  static final int ARITIES = 3;

  private static final List<List<String>> FIELDS =
      List.of(List.of("value"), List.of("first"), List.of("first", "second"));

  /** By arity. V is the value, A(..) and B(..) evaluate the children, and K is the index. */
  private static final List<List<String>> FORMULAS =
      List.of(
          List.of("V + K", "x ^ V + K", "x * V - K"),
          List.of("A(x) + K", "A(x + K)", "A(x) ^ K"),
          List.of(
              "A(x) + (B(x) ^ K)",
              "A(x) - (B(x) + K)",
              "A(x) ^ (B(x) + K)",
              "A(x) * 3 + B(x) + K"));

  static List<Constructor> first(int count) {
    return IntStream.range(0, count).mapToObj(Constructor::new).toList();
  }

  /** The text of each constructor, a line each. */
  static String lines(List<Constructor> constructors, Function<Constructor, String> text) {
    return constructors.stream().map(text).collect(Collectors.joining("\n"));
  }

  int arity() {
    return index % ARITIES;
  }

  String name() {
    return "c" + index;
  }

  String className() {
    return "C" + index;
  }

  List<String> fields() {
    return FIELDS.get(arity());
  }

  /** The parameter list, with children of the given type. */
  String parameters(String child) {
    return fields().stream()
        .map(field -> (arity() == 0 ? "int" : child) + " " + field)
        .collect(Collectors.joining(", "));
  }

  /**
   * The expression that evaluates it at {@code x}.
   *
   * @param owner what stands before a field's name
   * @param call the format of a child's evaluation, from the child and the argument
   */
  String formula(String owner, String call) {
    List<String> formulas = FORMULAS.get(arity());
    return formulas
        .get(index / ARITIES % formulas.size())
        .replace("K", Integer.toString(index))
        .replace("V", owner + "value")
        .replaceAll("A\\((.*?)\\)", call.formatted(owner + "first", "$1"))
        .replaceAll("B\\((.*?)\\)", call.formatted(owner + "second", "$1"));
  }
}
