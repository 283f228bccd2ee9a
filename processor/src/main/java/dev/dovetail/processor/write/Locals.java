package dev.dovetail.processor.write;

import dev.dovetail.processor.model.Identifiers;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** The variables in scope at one point of a method. */
final class Locals {
  private final SourceFile file;
  private final Set<String> names;

  Locals(SourceFile file, Collection<String> names) {
    this.file = file;
    this.names = new HashSet<>(names);
  }

  /** The scope of a block that starts here. */
  Locals block() {
    return new Locals(file, names);
  }

  String take(String wish) {
    String name =
        Identifiers.fresh(wish, candidate -> names.contains(candidate) || file.isTaken(candidate));
    names.add(name);
    return name;
  }
}
