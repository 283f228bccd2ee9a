package dev.dovetail.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the methods of a type that no Java class can have together. */
public final class Contradictions {
  private Contradictions() {}

  /**
   * The contradictions in a class that extends the type and defines the methods.
   *
   * @param giver names where a method comes from
   */
  public static List<Message> in(
      JavaModel java, Declared type, List<Method> defined, Function<Method, String> giver) {
    Set<Message> messages = new LinkedHashSet<>();
    java.members().of(type).stream()
        .filter(method -> method.is(Flag.CONTRADICTORY))
        .forEach(method -> messages.add(unrelated(type, method)));
    Set<Method.Origin> done = new HashSet<>();
    for (Method method : defined) {
      done.add(method.origin());
      for (Method other : java.members().named(type, method.name())) {
        if (!done.contains(other.origin())
            && !Members.sameParameters(method, other)
            && !Collections.disjoint(erasures(method), erasures(other))) {
          messages.add(
              Message.of(
                  Code.CONFLICT,
                  "%s from %s and %s from %s have the same erasure, so no %s can have both"
                      .formatted(
                          method.head(),
                          giver.apply(method),
                          other.head(),
                          giver.apply(other),
                          type),
                  "Reach one of them through a view: move it to an interface View, and declare"
                      + " @Self abstract View view();"));
        }
      }
    }
    return List.copyOf(messages);
  }

  private static Set<List<JavaType>> erasures(Method method) {
    Set<List<JavaType>> all =
        new HashSet<>(
            List.of(Members.erased(method).parameterTypes(), method.origin().parameters()));
    method.overridden().forEach(origin -> all.add(origin.parameters()));
    return all;
  }

  private static Message unrelated(Declared type, Method method) {
    String owners =
        Stream.concat(Stream.of(method.origin()), method.overridden().stream())
            .map(origin -> origin.owner().name().simple())
            .distinct()
            .collect(joining(" and "));
    return Message.of(
        Code.CONFLICT,
        "%s inherits %s from %s, and Java cannot make them one method"
            .formatted(type, method.head(), owners),
        "Declare it in %s, with a result that fits all: %s"
                .formatted(type.erasure(), method.declaration(method.name()))
            + "\nIf none does, reach one of the types through a @Self method.");
  }
}
