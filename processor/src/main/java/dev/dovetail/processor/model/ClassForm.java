package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What the generated class has beside its methods, where the user's class extends it.
 *
 * @param abstractMethods those that it declares, and leaves to the user's class or its subclasses
 */
public record ClassForm(List<Method> abstractMethods, List<OwnMethods> ownMethods) {
  /**
   * A trait's own side of the clashes that the class settles, as {@code superDisk()} gives it.
   *
   * @param name the accessor's
   */
  public record OwnMethods(String name, Part part, List<Definition> definitions) {}

  public List<Definition> definitions() {
    return Lists.flatMap(ownMethods, OwnMethods::definitions);
  }

  public ClassForm map(UnaryOperator<List<Definition>> change) {
    return new ClassForm(
        abstractMethods,
        Lists.map(
            ownMethods,
            own -> new OwnMethods(own.name(), own.part(), change.apply(own.definitions()))));
  }
}
