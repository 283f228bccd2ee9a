package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.java.SealedTypes;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Splits union arguments until every function takes either all of a region or none of it. The
 * outcome then does not depend on the order of the tests, and no other argument is split.
 */
public final class Regions<F> {
  /** The regions, as the tests that tell them apart. */
  public sealed interface Tree<F> {}

  /** Argument types, and the functions that may take them. */
  public record Region<F>(List<Type> arguments, List<F> functions) implements Tree<F> {}

  /** A test of one argument. */
  public record Split<F>(int position, List<Case<F>> cases) implements Tree<F> {}

  /** One outcome of a test. A sealed class with instances of its own is its own last case. */
  public record Case<F>(Type type, Tree<F> then) {}

  private enum Fit {
    ALL,
    SOME,
    NONE
  }

  private record Question(List<TypeVariable> generics, Type argument, Type parameter) {}

  private final Calculus calculus;
  private final Function<F, Arrow> typeOf;
  private final Map<Question, Fit> answers = new HashMap<>();
  private int regions;

  public Regions(Calculus calculus, Function<F, Arrow> typeOf) {
    this.calculus = calculus;
    this.typeOf = typeOf;
  }

  /** Splits for functions that all have as many parameters as there are arguments. */
  public Tree<F> split(List<Type> arguments, List<F> functions) {
    return split(arguments, functions, Set.of());
  }

  private Tree<F> split(List<Type> arguments, List<F> functions, Set<Integer> exact) {
    List<F> possible = new ArrayList<>();
    int[] undecided = new int[arguments.size()];
    for (F function : functions) {
      List<Fit> fits = fits(typeOf.apply(function), arguments, exact);
      if (!fits.contains(Fit.NONE)) {
        possible.add(function);
        IntStream.range(0, fits.size())
            .filter(i -> fits.get(i) == Fit.SOME)
            .forEach(i -> undecided[i]++);
      }
    }
    int most = Arrays.stream(undecided).max().orElse(0);
    if (most == 0) {
      if (++regions > Limits.BRANCHES) {
        throw new Limits.Exceeded("needs over 10,000 dispatch branches");
      }
      return new Region<>(arguments, possible);
    }
    int position =
        IntStream.range(0, undecided.length).filter(i -> undecided[i] == most).min().orElseThrow();
    Type union = arguments.get(position);
    List<Case<F>> cases = new ArrayList<>();
    for (Type type : cases(union)) {
      cases.add(
          new Case<>(type, split(Splitting.replaced(arguments, position, type), possible, exact)));
    }
    if (union instanceof Base sealed && SealedTypes.hasOwnInstances(sealed.java())) {
      Set<Integer> more = new HashSet<>(exact);
      more.add(position);
      cases.add(new Case<>(union, split(arguments, possible, more)));
    }
    return new Split<>(position, cases);
  }

  private List<Fit> fits(Arrow function, List<Type> arguments, Set<Integer> exact) {
    List<Fit> fits = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Fit fit =
          fit(new Question(function.generics(), arguments.get(i), function.parameters().get(i)));
      fits.add(fit == Fit.SOME && exact.contains(i) ? Fit.NONE : fit);
    }
    return fits;
  }

  private Fit fit(Question question) {
    Fit known = answers.get(question);
    if (known != null) {
      return known;
    }
    Arrow alone = new Arrow(question.generics(), List.of(question.parameter()), TOP, null);
    Fit fit = Fit.NONE;
    if (calculus.passing().accept(alone, List.of(question.argument())).isPresent()) {
      fit = Fit.ALL;
    } else if (cases(question.argument()).stream()
        .anyMatch(
            c -> fit(new Question(question.generics(), c, question.parameter())) != Fit.NONE)) {
      fit = Fit.SOME;
    }
    answers.put(question, fit);
    return fit;
  }

  private List<Type> cases(Type type) {
    return type instanceof Base base
        ? calculus.java().sealed().cases(base.java()).stream().<Type>map(Base::new).toList()
        : Splitting.splitOr(type);
  }
}
