package dev.dovetail.processor.differential;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A method, in pieces of source.
 *
 * @param bound the bound of its type variable {@code T}; empty if it is not generic
 * @param thrown its checked exception, or empty
 */
record Signature(String bound, String result, String name, List<String> parameters, String thrown) {
  Signature named(String other) {
    return new Signature(bound, result, other, parameters, thrown);
  }

  Signature returning(String other) {
    return new Signature(bound, other, name, parameters, thrown);
  }

  Signature throwing(String other) {
    return new Signature(bound, result, name, parameters, other);
  }

  Signature taking(int index, String type) {
    List<String> changed = new ArrayList<>(parameters);
    changed.set(index, type);
    return new Signature(bound, result, name, List.copyOf(changed), thrown);
  }

  Signature mapParameters(UnaryOperator<String> change) {
    return new Signature(bound, result, name, parameters.stream().map(change).toList(), thrown);
  }

  boolean isGeneric() {
    return !bound.isEmpty();
  }

  /** Such as {@code m(int, List)}. No two methods of an interface may share it. */
  String erasure() {
    return parameters.stream()
        .map(type -> (type.equals("T") ? bound : type).replaceAll("(<| &).*", ""))
        .collect(joining(", ", name + "(", ")"));
  }

  @Override
  public String toString() {
    return (isGeneric() ? "<T extends " + bound + "> " : "")
        + result
        + IntStream.range(0, parameters.size())
            .mapToObj(i -> parameters.get(i) + " p" + i)
            .collect(joining(", ", " " + name + "(", ")"))
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }
}
