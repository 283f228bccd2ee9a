package dev.dovetail.processor.model;

import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import java.util.List;
import java.util.Optional;

/** Calls on the whole of what its supertypes define, whether or not it overrides that. */
public final class InheritedMethods {
  private static final int ID = -1;

  private InheritedMethods() {}

  /** The receiver of such calls in a generated class that has the members of the type. */
  public static Part part(Declared extended) {
    return new Part(ID, extended.erasure().toString(), Part.Role.COMPOSITION, extended);
  }

  public static boolean isReceiver(Value value) {
    return value instanceof Value.PartObject object && object.part().id() == ID;
  }

  /**
   * The direct supertype through which {@code super} reaches this very declaration, if Java lets
   * any (JLS 15.12.3).
   */
  public static Optional<Declared> via(JavaModel java, List<Declared> supertypes, Method method) {
    Method.Origin origin = method.origin();
    if (origin.owner().type().isObject()) {
      return Optional.of(java.hierarchy().object());
    }
    Optional<Declared> found = Optional.empty();
    for (Declared supertype : supertypes) {
      for (Method member : java.members().named(supertype, method.name())) {
        if (member.origin().equals(origin)) {
          found =
              found.or(() -> Optional.of(supertype).filter(unused -> !member.is(Flag.ABSTRACT)));
        } else if (member.overridden().contains(origin)) {
          return Optional.empty();
        }
      }
    }
    return found;
  }
}
