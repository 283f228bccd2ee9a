package dev.dovetail.processor.plan;

import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import java.util.List;

/**
 * A part as the generated class holds it.
 *
 * @param definitions the methods that a trait's subclass defines
 * @param ownCalls the trait's methods that can be called only from inside that subclass
 * @param isShared whether one object serves all instances of the composition
 * @param addsSerializable whether the subclass makes a stateless trait serializable
 */
public record Instance(
    Node node,
    List<Definition> definitions,
    List<Method> ownCalls,
    boolean needsSubclass,
    boolean isShared,
    boolean addsSerializable) {
  public Part part() {
    return node.part();
  }
}
