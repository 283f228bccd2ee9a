package dev.dovetail.calculus.merge;

import static dev.dovetail.calculus.relation.Type.Extreme.BOT;
import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.calculus.relation.Type;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The parts of a merge, what they offer, and who wins. Each way of settling gives a new one. */
public final class Merged {
  public static final Merged EMPTY = new Merged(List.of(), List.of(), Precedence.NONE);

  private final List<Part> parts;
  private final List<Offer> offers;
  private final Precedence precedence;
  private final Map<String, List<Offer>> byName = new LinkedHashMap<>();

  private Merged(List<Part> parts, List<Offer> offers, Precedence precedence) {
    this.parts = parts;
    this.offers = offers;
    this.precedence = precedence;
    offers.forEach(o -> byName.computeIfAbsent(o.name(), name -> new ArrayList<>()).add(o));
  }

  public static Merged of(Part part, List<Offer> offers) {
    return new Merged(List.of(part), offers, Precedence.NONE);
  }

  /** A part that offers these methods as they are. */
  public static Merged ofMethods(Part part, List<Method> methods) {
    return of(part, methods.stream().map(method -> Offer.of(part, method)).toList());
  }

  /** The merge, unchecked and in part order. A part that several operands bring is one part. */
  public static Merged all(List<Merged> operands) {
    Set<List<Object>> seen = new HashSet<>();
    return new Merged(
        operands.stream().flatMap(operand -> operand.parts.stream()).distinct().toList(),
        operands.stream()
            .flatMap(operand -> operand.offers.stream())
            .filter(o -> seen.add(o.identity()))
            .sorted(Comparator.comparingInt(offer -> offer.part().id()))
            .toList(),
        Precedence.all(operands.stream().map(operand -> operand.precedence).toList()));
  }

  public List<Part> parts() {
    return parts;
  }

  public List<Offer> offers() {
    return offers;
  }

  public Precedence precedence() {
    return precedence;
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(byName.keySet());
  }

  public List<Offer> named(String name) {
    return Collections.unmodifiableList(byName.getOrDefault(name, List.of()));
  }

  public Merged without(Predicate<Offer> leftOut) {
    return new Merged(parts, offers.stream().filter(leftOut.negate()).toList(), precedence);
  }

  /** Offers each method under the name that the function gives it. */
  public Merged renamed(Function<Offer, String> name) {
    return new Merged(parts, offers.stream().map(o -> o.named(name.apply(o))).toList(), precedence);
  }

  /** Puts each offer on the level that the function gives it. */
  public Merged leveled(ToIntFunction<Offer> level) {
    return new Merged(parts, Lists.map(offers, o -> o.at(level.applyAsInt(o))), precedence);
  }

  /** The same merge further on in a larger one. Its ids, and those of the others, have no gaps. */
  public Merged movedTo(List<Part> others) {
    if (others.equals(parts)) {
      return this;
    }
    int firstId = parts.get(0).id();
    return new Merged(
        List.copyOf(others),
        offers.stream()
            .map(
                o ->
                    new Offer(
                        others.get(o.part().id() - firstId),
                        o.name(),
                        o.type(),
                        o.form(),
                        o.level()))
            .toList(),
        precedence.shifted(others.get(0).id() - firstId));
  }

  /** Leaves out what the class has. Its own type variables stand for any type. */
  public Merged minus(Calculus calculus, JavaClass removed) {
    List<TypeVariable> variables = removed.type().variables();
    Map<String, List<Type>> fields = new HashMap<>();
    for (Method method : calculus.java().members().of(removed.type())) {
      List<Type> parameters =
          method.parameterTypes().stream().map(t -> orElse(t, variables, TOP)).toList();
      Arrow loose = Arrow.of(method).with(parameters, orElse(method.result(), variables, BOT));
      fields.computeIfAbsent(method.name(), name -> new ArrayList<>()).add(loose);
    }
    return subtract(calculus, offer -> fields.getOrDefault(offer.name(), List.of()));
  }

  /** Leaves out what the other merge offers. */
  public Merged minus(Calculus calculus, Merged removed) {
    return subtract(
        calculus, o -> removed.named(o.name()).stream().<Type>map(Offer::type).toList());
  }

  private static Type orElse(JavaType type, List<TypeVariable> variables, Type loose) {
    return type.mentionsAny(variables) ? loose : new Base(type);
  }

  /**
   * Lets each group of parts win over the later ones: {@code first ,, (second \ first)}, and so on.
   */
  public Merged ranked(Calculus calculus, List<? extends Collection<Part>> groups) {
    Ranking ranking = Ranking.of(groups);
    Precedence ranked = Precedence.all(List.of(precedence, Precedence.of(ranking)));
    return new Merged(parts, offers, ranked)
        .subtract(
            calculus,
            offer ->
                !ranking.knows(offer.part())
                    ? List.of()
                    : named(offer.name()).stream()
                        .filter(other -> ranking.knows(other.part()) && other.standsBeside(offer))
                        .filter(other -> ranked.outranks(other.part(), offer.part()))
                        .filter(other -> !other.isOnRequest() || offer.isOnRequest())
                        .<Type>map(Offer::type)
                        .toList());
  }

  /** Lets the glue of one part win over the given ones. */
  public Merged gluedBy(Part glue, Collection<Part> glued) {
    Precedence added = Precedence.ofGlue(glue, glued);
    return new Merged(parts, offers, Precedence.all(List.of(precedence, added)));
  }

  private Merged subtract(Calculus calculus, Function<Offer, List<Type>> removed) {
    List<Offer> left = new ArrayList<>();
    for (Offer offer : offers) {
      List<Type> covering = removed.apply(offer);
      Type rest = covering.isEmpty() ? offer.type() : minus(calculus, offer, Type.and(covering));
      if (rest instanceof Arrow arrow) {
        left.add(new Offer(offer.part(), offer.name(), arrow, offer.form(), offer.level()));
      }
    }
    return new Merged(parts, List.copyOf(left), precedence);
  }

  private static Type minus(Calculus calculus, Offer offer, Type removed) {
    try {
      return calculus.difference().minus(offer.type(), removed);
    } catch (Limits.Exceeded growing) {
      // Precedence still settles each use, and a use that grows is reported with its path.
      return offer.type();
    }
  }
}
