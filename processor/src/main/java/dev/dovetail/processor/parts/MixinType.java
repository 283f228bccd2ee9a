package dev.dovetail.processor.parts;

import dev.dovetail.Trait;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.relation.Unfolding;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.PartErrors;
import dev.dovetail.processor.model.Context;
import java.util.List;
import java.util.Optional;

/**
 * The {@code S} and the {@code P} of the {@code Mixin<S, P>} that {@code @Trait(mixin)} asks for.
 */
public record MixinType(TypeVariable self, Declared offered) {
  public static Optional<MixinType> read(Context context) {
    ClassDeclaration trait = context.host();
    Optional<JavaType> named =
        trait.attributes(Trait.class).flatMap(attributes -> attributes.type("mixin"));
    if (named.isEmpty()) {
      return Optional.empty();
    }
    Optional<Declared> offered =
        named
            .filter(Unfolding::isOpenInterface)
            .map(Declared.class::cast)
            .flatMap(
                raw ->
                    raw.isRaw()
                        ? context.hierarchy().supertype(trait.type(), raw.declaration())
                        : Optional.of(raw));
    if (offered.isEmpty()) {
      boolean generic = Unfolding.isOpenInterface(named.get());
      context
          .findings()
          .add(trait.site(), PartErrors.mixinOffersNoInterface(trait, named.get(), generic));
      return Optional.empty();
    }
    Hierarchy hierarchy = context.hierarchy();
    List<Declared> all =
        hierarchy.supertypes(trait.type()).stream()
            .skip(1)
            .filter(type -> type.is(Flag.INTERFACE))
            .toList();
    List<JavaType> bounds =
        all.stream()
            .filter(
                type ->
                    all.stream()
                        .noneMatch(
                            other ->
                                !other.equals(type)
                                    && hierarchy.inherits(other.declaration(), type.declaration())))
            .<JavaType>map(type -> type)
            .toList();
    TypeVariable self =
        TypeVariable.declared("S", () -> bounds.isEmpty() ? List.of(hierarchy.object()) : bounds);
    return Optional.of(new MixinType(self, offered.get()));
  }
}
