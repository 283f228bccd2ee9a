package dev.dovetail.processor.parts;

import dev.dovetail.Operation;
import dev.dovetail.Otherwise;
import dev.dovetail.Signature;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Selection;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.LayerErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.PartTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Spreads each {@code @Otherwise(open = true)} over the constructors of a composition. */
public final class OpenDefaults {
  private final Context context;
  private final Calculus calculus;
  private final PartTree root;

  /** By name. Most compositions have no operation that needs them. */
  private @Nullable Map<String, List<Method>> constructors;

  public OpenDefaults(Context context, PartTree root) {
    this.context = context;
    this.calculus = context.calculus();
    this.root = root;
  }

  static boolean isOpen(Method method) {
    return AnnotatedWith.otherwise(method)
        && ClassDeclaration.of(method.owner())
            .attributes(method, Otherwise.class)
            .orElseThrow()
            .isSet("open");
  }

  /** An open {@code @Otherwise} gives way to every case, unless it is a layer. */
  static Offer leveled(Offer offer) {
    return !offer.isLayer() && isOpen(offer.method()) ? offer.at(Offer.OPEN_DEFAULT) : offer;
  }

  /** The part's own offers, and those of its open default for the constructors beyond them. */
  public List<Offer> offersOf(PartTree tree) {
    List<Method> open =
        tree.nature() == PartTree.Nature.OPERATION
            ? Lists.filter(context.members(tree.part().type()), OpenDefaults::isOpen)
            : List.of();
    if (open.isEmpty()) {
      return tree.offers();
    }
    OperationHeader header =
        OperationHeader.read(
                context,
                tree.declaration(),
                tree.declaration().attributes(Operation.class).orElseThrow())
            .orElseThrow();
    Method method = open.get(0);
    Method operation = header.method();
    List<Offer> offers = new ArrayList<>(tree.offers());
    for (Method constructor : Lists.flatMap(constructors().values(), named -> named)) {
      if (context.hierarchy().supertype(constructor.result(), header.of().declaration()).isPresent()
          && !Lists.any(offers, offer -> serves(offer, constructor))) {
        List<JavaType> children =
            Lists.map(
                constructor.parameterTypes(),
                type -> type.mentionsAny(constructor.typeParameters()) ? type.erasure() : type);
        offers.add(
            leveled(
                Offer.ofCase(
                    tree.part(),
                    method,
                    Offer.Form.OTHERWISE,
                    constructor.name(),
                    children,
                    operation)));
      }
    }
    return offers;
  }

  /** The merge without the open defaults that no cell is left to. */
  public Merged withoutCovered(Merged merged) {
    return merged.without(
        offer ->
            offer.level() == Offer.OPEN_DEFAULT
                && !Lists.any(
                    constructorsNamed(offer),
                    c -> serves(offer, c) && !isCovered(merged, c, operationOf(offer))));
  }

  /** A layer whose case does not fit must not be skipped in silence. */
  public void checkLayers(Merged merged) {
    for (Offer layer : Lists.filter(merged.offers(), offer -> offer.isLayer() && isMisfit(offer))) {
      constructorsNamed(layer).stream()
          .filter(
              c -> c.arity() == layer.arity() && gives(new Base(c.result()), operationOf(layer)))
          .findFirst()
          .ifPresent(
              c ->
                  context
                      .findings()
                      .add(
                          context.host().site(),
                          LayerErrors.caseTakesNoNode(root.part(), layer, c)));
    }
  }

  /** A case that does not fit covers its cell too, so that it is reported and not skipped. */
  private boolean isCovered(Merged merged, Method constructor, String operation) {
    return Lists.any(
        merged.named(constructor.name()),
        offer ->
            (offer.level() == Offer.BOTTOM || root.isGlue(offer))
                && gives(offer.type().result(), operation)
                && (serves(offer, constructor)
                    || (offer.arity() == constructor.arity() && isMisfit(offer))));
  }

  private boolean isMisfit(Offer offer) {
    return offer.form() == Offer.Form.CASE
        && !Lists.any(constructorsNamed(offer), c -> serves(offer, c));
  }

  private boolean serves(Offer offer, Method constructor) {
    return offer.name().equals(constructor.name())
        && calculus
            .passing()
            .accept(offer.type(), Type.bases(constructor.parameterTypes()))
            .isPresent();
  }

  private boolean gives(Type result, String operation) {
    return Selection.project(calculus, result, operation).isPresent();
  }

  private static String operationOf(Offer ofCase) {
    return ((Field) ofCase.type().result()).label();
  }

  private List<Method> constructorsNamed(Offer offer) {
    return constructors().getOrDefault(offer.name(), List.of());
  }

  /** The wanted methods that a signature declares, or that an operation has a case for. */
  private Map<String, List<Method>> constructors() {
    if (constructors == null) {
      Set<String> cases = new HashSet<>();
      for (PartTree tree : root.flattened()) {
        Lists.filter(tree.offers(), offer -> offer.form() != Offer.Form.PLAIN)
            .forEach(offer -> cases.add(offer.name()));
      }
      constructors =
          WantedMethods.of(context, root).stream()
              .filter(method -> cases.contains(method.name()) || isOfSignature(method))
              .collect(
                  Collectors.groupingBy(Method::name, LinkedHashMap::new, Collectors.toList()));
    }
    return constructors;
  }

  private static boolean isOfSignature(Method method) {
    return Lists.any(
        Lists.concat(List.of(method.origin()), method.overridden()),
        origin -> ClassDeclaration.of(origin.owner()).has(Signature.class));
  }
}
