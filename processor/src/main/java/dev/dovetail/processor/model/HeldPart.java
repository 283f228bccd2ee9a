package dev.dovetail.processor.model;

import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import java.util.List;
import java.util.Optional;

/** A part as the generated class holds it. */
public sealed interface HeldPart {
  PartTree tree();

  /** An object or a mixin that the constructor is given. */
  record HandedIn(PartTree tree) implements HeldPart {}

  /**
   * An interface that the whole implements, and that is no object of its own.
   *
   * @param needs how its requirements are met; nothing is written for them
   */
  record OnWhole(PartTree tree, List<Definition> needs) implements HeldPart {}

  /** A trait that is made as it is. */
  record Plain(PartTree tree) implements HeldPart {}

  /**
   * A trait that is made as a generated subclass.
   *
   * @param definitions the methods that the subclass defines
   * @param ownCalls the trait's methods that can be called only from inside the subclass
   * @param addsSerializable whether the subclass makes a stateless trait serializable
   */
  record Subclassed(
      PartTree tree, List<Definition> definitions, List<Method> ownCalls, boolean addsSerializable)
      implements HeldPart {
    @Override
    public Optional<Subclassed> subclass() {
      return Optional.of(this);
    }
  }

  /** A stateless operation, made once for all instances of the composition. */
  record Shared(HeldPart made) implements HeldPart {
    @Override
    public PartTree tree() {
      return made.tree();
    }

    @Override
    public Optional<Subclassed> subclass() {
      return made.subclass();
    }
  }

  default Part part() {
    return tree().part();
  }

  default Optional<Subclassed> subclass() {
    return Optional.empty();
  }

  default List<Definition> definitions() {
    return List.of();
  }

  /** What the trait wants of the merge, whether or not a subclass defines it. */
  default List<Definition> needs() {
    return definitions();
  }

  default List<Method> ownCalls() {
    return subclass().map(Subclassed::ownCalls).orElse(List.of());
  }
}
