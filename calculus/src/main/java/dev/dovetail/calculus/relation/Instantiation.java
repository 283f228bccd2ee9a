package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.Inference;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes type arguments for a generic method, best first. The caller tests each proposal. */
public final class Instantiation {
  private final Calculus calculus;

  Instantiation(Calculus calculus) {
    this.calculus = calculus;
  }

  /** The arguments as written, then captured: a variable may stand for what a wildcard hides. */
  public Stream<List<Type>> readings(Arrow function, List<Type> arguments) {
    return function.generics().isEmpty()
        ? Stream.of(arguments)
        : Stream.of(arguments, arguments.stream().map(Instantiation::captured).toList()).distinct();
  }

  private static Type captured(Type type) {
    return type instanceof Base base && base.java() instanceof Declared declared
        ? new Base(Captures.capture(declared))
        : type;
  }

  /** Instances of the function for the arguments, and for the result of {@code use} if given. */
  Stream<Arrow> of(Arrow function, List<Type> arguments, @Nullable Arrow use) {
    if (function.generics().isEmpty()) {
      return Stream.of(function);
    }
    return proposals(function, arguments, use)
        .map(
            solution ->
                new Arrow(
                    List.of(),
                    Type.substitute(function.parameters(), solution),
                    function.result().substitute(solution),
                    function.method()));
  }

  public Stream<Substitution> proposals(Arrow function, List<Type> arguments, @Nullable Arrow use) {
    if (function.generics().isEmpty()) {
      return Stream.of(Substitution.NONE);
    }
    List<Supplier<Optional<Substitution>>> attempts = new ArrayList<>();
    if (use != null) {
      attempts.add(() -> byPosition(function, arguments, use));
      attempts.add(() -> inferred(function, arguments, use.result()));
    }
    attempts.add(() -> inferred(function, arguments, TOP));
    return attempts.stream().flatMap(attempt -> attempt.get().stream());
  }

  /** Two methods that differ only in the names of their variables. */
  private Optional<Substitution> byPosition(Arrow function, List<Type> arguments, Arrow use) {
    if (function.generics().size() != use.generics().size()) {
      return Optional.empty();
    }
    return Optional.of(Substitution.renaming(function.generics(), use.generics()))
        .filter(renaming -> Type.substitute(function.parameters(), renaming).equals(arguments))
        .filter(r -> Inference.isWithinBounds(calculus.hierarchy(), function.generics(), r));
  }

  private Optional<Substitution> inferred(Arrow function, List<Type> arguments, Type wanted) {
    Hierarchy hierarchy = calculus.hierarchy();
    Inference inference = new Inference(hierarchy, function.generics());
    for (int i = 0; i < arguments.size(); i++) {
      if (function.parameters().get(i) instanceof Base parameter
          && arguments.get(i) instanceof Base argument) {
        inference.passed(fittingPiece(argument, parameter.java()).java(), parameter.java());
      }
    }
    if (function.result() instanceof Type.Leaf result && wanted instanceof Type.Leaf target) {
      inference.usedAs(result.java(), target.java());
    }
    Method method = function.method();
    JavaType unchecked = hierarchy.named("java.lang.RuntimeException");
    for (JavaType thrown : method == null ? List.<JavaType>of() : method.thrown()) {
      if (thrown instanceof Variable use
          && !inference.isConstrained(use.variable())
          && hierarchy.isSubtype(unchecked, thrown.erasure())) {
        inference.passed(unchecked, thrown);
      }
    }
    return inference.solve();
  }

  /** The argument itself, or the component of it that the parameter would take. */
  private Base fittingPiece(Base argument, JavaType parameter) {
    return pieces(argument)
        .filter(piece -> calculus.hierarchy().isBelow(piece.java(), parameter.erasure()))
        .findFirst()
        .orElse(argument);
  }

  private Stream<Base> pieces(Base type) {
    return Stream.concat(
        Stream.of(type),
        calculus.unfolding().componentTypes(type).stream().flatMap(c -> pieces((Base) c)));
  }
}
