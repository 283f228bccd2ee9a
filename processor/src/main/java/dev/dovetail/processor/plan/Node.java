package dev.dovetail.processor.plan;

import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.processor.read.MirrorClass;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A part with all that it is made of, or the composition at the root.
 *
 * @param label the word that its field and constructor parameter are named after
 * @param constructor for a trait or the root, the constructor that generated code calls
 * @param offers its own methods; for a composite, the glue and what it inherits
 * @param edges for a composite or the root, its parts in order
 */
public record Node(
    Part part,
    Nature nature,
    String label,
    @Nullable Method constructor,
    List<Offer> offers,
    List<Edge> edges,
    Rule rule) {

  /** How a part comes to be. */
  public enum Nature {
    OBJECT,
    MIXIN,
    TRAIT,
    OPERATION,
    /** A composite trait, or the composition. */
    COMPOSITE
  }

  public boolean isHandedIn() {
    return nature == Nature.OBJECT || nature == Nature.MIXIN;
  }

  public MirrorClass declaration() {
    return MirrorClass.of(((Declared) part.type()).declaration());
  }

  /** This node and all below it, each once and in part order. */
  public List<Node> flattened() {
    Map<Integer, Node> found = new TreeMap<>();
    collect(found);
    return List.copyOf(found.values());
  }

  private void collect(Map<Integer, Node> found) {
    if (found.putIfAbsent(part.id(), this) == null) {
      edges.forEach(edge -> edge.node().collect(found));
    }
  }

  /** Whether the offer is glue: a concrete method that this composite itself declares. */
  public boolean isGlue(Offer offer) {
    return nature == Nature.COMPOSITE
        && offer.part().equals(part)
        && offer.method().owner().equals(declaration())
        && !offer.method().is(Flag.ABSTRACT);
  }
}
