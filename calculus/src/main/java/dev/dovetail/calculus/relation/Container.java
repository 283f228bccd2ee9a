package dev.dovetail.calculus.relation;

import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The generic types that an argument can be seen through, read-only, at a wider element type. */
public enum Container {
  LIST("java.util.List"),
  SET("java.util.Set"),
  COLLECTION("java.util.Collection"),
  ITERABLE("java.lang.Iterable"),
  MAP("java.util.Map"),
  OPTIONAL("java.util.Optional"),
  STREAM("java.util.stream.Stream"),
  SUPPLIER("java.util.function.Supplier"),
  FUNCTION("java.util.function.Function");

  private final String className;

  Container(String className) {
    this.className = className;
  }

  /** The name of the method of {@code dev.dovetail.runtime.Views} that makes the view. */
  public String viewMethod() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Container> of(JavaType type) {
    return type.children().isEmpty()
        ? Optional.empty()
        : Arrays.stream(values()).filter(container -> type.is(container.className)).findFirst();
  }

  /** How a value would be seen as a container: the element type that it has, and the one wanted. */
  public record View(Container container, JavaType element, JavaType wanted, Type from, Type to) {}

  /** Reads both types as covariant records, if {@code to} is a container that {@code from} is. */
  public static Optional<View> view(Hierarchy hierarchy, JavaType from, JavaType to) {
    Optional<Container> container = of(to);
    if (container.isEmpty()) {
      return Optional.empty();
    }
    Declared target = (Declared) to;
    return hierarchy
        .supertype(from, target.declaration())
        .filter(source -> !source.isRaw())
        .flatMap(source -> container.get().read(hierarchy, source.arguments(), target.arguments()));
  }

  private Optional<View> read(Hierarchy hierarchy, List<JavaType> given, List<JavaType> wanted) {
    if (this == MAP && !hierarchy.contains(wanted.get(0), given.get(0))) {
      return Optional.empty();
    }
    JavaType wantedElement = bound(hierarchy, wanted.get(wanted.size() - 1));
    JavaType element = hierarchy.nameable(given.get(given.size() - 1), List.of(wantedElement));
    Type from = new Base(element);
    Type to = new Base(wantedElement);
    if (this == FUNCTION) {
      boolean sameInput = hierarchy.contains(wanted.get(0), given.get(0));
      from = Arrow.of(new Base(given.get(0)), from);
      to = Arrow.of(new Base(sameInput ? given.get(0) : bound(hierarchy, wanted.get(0))), to);
    }
    return Optional.of(new View(this, element, wantedElement, from, to));
  }

  static JavaType bound(Hierarchy hierarchy, JavaType argument) {
    return argument instanceof Wildcard
        ? argument.children().stream().findFirst().orElseGet(hierarchy::object)
        : argument;
  }
}
