package dev.dovetail.processor.plan;

import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.read.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part as one composition lists it.
 *
 * @param accessor its {@code @Part} method; none for an entry of the {@code value} list
 * @param showsOwnMethods whether the accessor is the super call, {@code @Part(Foo.class) View}
 */
public record Edge(
    Node node, @Nullable Method accessor, boolean showsOwnMethods, Settings settings, Site site) {

  /** The attributes of {@code @Part} that settle conflicts. */
  public record Settings(
      List<String> without,
      List<JavaClass> minus,
      List<String> overrides,
      List<Renaming> renamings) {
    static final Settings NONE = new Settings(List.of(), List.of(), List.of(), List.of());
  }

  /** One {@code @Rename}. */
  public record Renaming(String from, String to) {}

  boolean isNamed(String name) {
    return accessor != null && accessor.name().equals(name);
  }

  List<Part> parts() {
    return node.flattened().stream().map(Node::part).toList();
  }
}
