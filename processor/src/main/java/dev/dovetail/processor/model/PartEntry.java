package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part as one composition lists it.
 *
 * @param accessor its {@code @Part} method; none for an entry of the {@code value} list
 * @param showsOwnMethods whether the accessor is the super call, {@code @Part(Foo.class) View}
 * @param overrides the names of the {@code @Part} methods whose parts this one wins over
 */
public record PartEntry(
    PartTree tree,
    @Nullable Method accessor,
    boolean showsOwnMethods,
    Adjustments adjustments,
    List<String> overrides,
    Site site) {
  public boolean isNamed(String name) {
    return accessor != null && accessor.name().equals(name);
  }

  public List<Part> parts() {
    return Lists.map(tree.flattened(), PartTree::part);
  }

  /**
   * The methods of the part's own type, among those that it offers, that are rebound to the
   * composite's glue.
   */
  public List<Method> replacedByGlueOf(PartTree composite, Merged offered, Context context) {
    if (tree.isHandedIn() || tree.nature() == PartTree.Nature.OPERATION) {
      return List.of();
    }
    List<Offer> glue = Lists.filter(composite.offers(), composite::isGlue);
    return Lists.filter(
        context.members(tree.part().type()),
        m ->
            Lists.any(
                    glue,
                    g -> g.name().equals(adjustments.newName(m.name(), m)) && g.hasParametersOf(m))
                && Lists.any(offered.named(m.name()), offer -> offer.hasParametersOf(m)));
  }
}
