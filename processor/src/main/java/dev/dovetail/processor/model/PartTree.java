package dev.dovetail.processor.model;

import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.processor.declared.ClassDeclaration;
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
 * @param entries for a composite or the root, its parts in order
 */
public record PartTree(
    Part part,
    Nature nature,
    String label,
    @Nullable Method constructor,
    List<Offer> offers,
    List<PartEntry> entries,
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

  public PartTree offering(List<Offer> others) {
    return new PartTree(part, nature, label, constructor, others, entries, rule);
  }

  public boolean isHandedIn() {
    return nature == Nature.OBJECT || nature == Nature.MIXIN;
  }

  public ClassDeclaration declaration() {
    return ClassDeclaration.of(((Declared) part.type()).declaration());
  }

  /** This tree and all below it, each once and in part order. */
  public List<PartTree> flattened() {
    Map<Integer, PartTree> found = new TreeMap<>();
    collect(found);
    return List.copyOf(found.values());
  }

  /** The traits that {@code value} lists bring, this one's and theirs in turn. */
  public List<PartTree> listed() {
    Map<Integer, PartTree> found = new TreeMap<>();
    collectListed(found);
    return List.copyOf(found.values());
  }

  private void collectListed(Map<Integer, PartTree> found) {
    for (PartEntry entry : entries) {
      if (entry.accessor() == null
          && found.putIfAbsent(entry.tree().part().id(), entry.tree()) == null) {
        entry.tree().collectListed(found);
      }
    }
  }

  private void collect(Map<Integer, PartTree> found) {
    if (found.putIfAbsent(part.id(), this) == null) {
      entries.forEach(entry -> entry.tree().collect(found));
    }
  }

  /** Whether the offer is glue: a concrete method that this composite itself declares. */
  public boolean isGlue(Offer offer) {
    return nature == Nature.COMPOSITE
        && offer.part().equals(part)
        && offer.method().owner().equals(declaration())
        && !offer.method().is(Flag.ABSTRACT);
  }

  /** Whether the trait's own calls of the method could not follow a replacement. */
  public static boolean isFinal(Part part, Method method) {
    return method.is(Flag.FINAL)
        || (part.type() instanceof Declared type && (type.is(Flag.FINAL) || type.is(Flag.SEALED)));
  }
}
