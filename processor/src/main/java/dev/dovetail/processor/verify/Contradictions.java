package dev.dovetail.processor.verify;

import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.explain.ClassErrors;
import dev.dovetail.processor.model.Erasures;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds the methods of a type that no Java class can have together. */
public final class Contradictions {
  private Contradictions() {}

  /**
   * The contradictions in a class that extends the type and defines the methods.
   *
   * @param contributor names where a method comes from
   */
  public static List<Message> in(
      JavaModel java, Declared type, List<Method> defined, Function<Method, String> contributor) {
    Set<Message> messages = new LinkedHashSet<>();
    // A generated superclass declares such methods again.
    java.members().of(type).stream()
        .filter(
            method ->
                method.is(Flag.CONTRADICTORY)
                    && !(type.declaration() instanceof GeneratedSuperclass))
        .forEach(method -> messages.add(ClassErrors.unrelated(type, method)));
    Set<Method.Origin> done = new HashSet<>();
    for (Method method : defined) {
      done.add(method.origin());
      for (Method other : java.members().named(type, method.name())) {
        if (!done.contains(other.origin())
            && !Members.sameParameters(method, other)
            && Erasures.collide(method, other)) {
          messages.add(
              ClassErrors.sameErasure(
                  type, method, contributor.apply(method), other, contributor.apply(other)));
        }
      }
    }
    return List.copyOf(messages);
  }
}
