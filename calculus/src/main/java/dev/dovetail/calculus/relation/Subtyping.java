package dev.dovetail.calculus.relation;

import static dev.dovetail.calculus.relation.Type.Extreme.BOT;
import static dev.dovetail.calculus.relation.Type.Extreme.TOP;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.relation.Type.And;
import dev.dovetail.calculus.relation.Type.Arrow;
import dev.dovetail.calculus.relation.Type.Base;
import dev.dovetail.calculus.relation.Type.Field;
import dev.dovetail.calculus.relation.Type.Or;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** BCD subtyping with unions, and the selection that rests on it. */
public final class Subtyping {
  private final Calculus calculus;
  private final boolean throughViews;

  Subtyping(Calculus calculus, boolean throughViews) {
    this.calculus = calculus;
    this.throughViews = throughViews;
  }

  public boolean holds(Type type, Type target) {
    return holds(type, target, 0);
  }

  private boolean holds(Type type, Type target, int depth) {
    if (target == TOP || type == BOT || type.equals(target)) {
      return true;
    }
    List<Type> wanted = Splitting.splitAnd(target);
    if (!wanted.isEmpty()) {
      return wanted.stream().allMatch(piece -> holds(type, piece, depth));
    }
    List<Type> cases = Splitting.splitOr(type);
    if (!cases.isEmpty()) {
      return cases.stream().allMatch(piece -> holds(piece, target, depth));
    } else if (type instanceof And and) {
      return and.operands().stream().anyMatch(operand -> holds(operand, target, depth));
    } else if (target instanceof Or or) {
      return holds(type, or.left(), depth) || holds(type, or.right(), depth);
    } else if (type instanceof Arrow arrow && target instanceof Arrow other) {
      return accept(arrow, other.parameters(), other, depth)
          .filter(applied -> holds(applied.result(), other.result(), depth))
          .isPresent();
    } else if (type instanceof Field field && target instanceof Field other) {
      return field.label().equals(other.label()) && holds(field.type(), other.type(), depth);
    }
    return type instanceof Type.Leaf leaf && holdsForLeaf(leaf, target, depth + 1);
  }

  private boolean holdsForLeaf(Type.Leaf leaf, Type target, int depth) {
    Unfolding unfolding = calculus.unfolding();
    if (depth > Limits.DEPTH) {
      throw Limits.Exceeded.growth();
    } else if (target instanceof Field field) {
      return holds(unfolding.members(leaf, field.label()), target, depth);
    }
    if (!(target instanceof Type.Leaf wanted)) {
      return false;
    } else if (leaf instanceof Base && calculus.hierarchy().isBelow(leaf.java(), wanted.java())) {
      return true;
    }
    List<Type> components = unfolding.componentTypes(target);
    if (!components.isEmpty()) {
      return components.stream().allMatch(component -> holds(leaf, component, depth));
    }
    return unfolding.componentTypes(leaf).stream().anyMatch(c -> holds(c, target, depth))
        || (throughViews && isSeenAs(leaf.java(), wanted.java(), depth));
  }

  private boolean isSeenAs(JavaType type, JavaType target, int depth) {
    return Container.view(calculus.hierarchy(), type, target)
        .map(view -> holds(view.from(), view.to(), depth))
        .orElseGet(() -> calculus.records().cast(type, target) != Guarded.Cast.Plain.NO_WAY);
  }

  /** The function instantiated for the arguments, if it takes them. */
  public Optional<Arrow> accept(Arrow function, List<Type> arguments) {
    return accept(function, arguments, null, 0);
  }

  /** The function instantiated to stand in for {@code other}, if it takes all its arguments. */
  Optional<Arrow> standIn(Arrow function, Arrow other) {
    return accept(function, other.parameters(), other, 0);
  }

  private Optional<Arrow> accept(
      Arrow function, List<Type> arguments, @Nullable Arrow use, int depth) {
    if (function.parameters().size() != arguments.size()) {
      return Optional.empty();
    } else if (function.generics().isEmpty()) {
      return takes(function, arguments, depth) ? Optional.of(function) : Optional.empty();
    }
    return calculus
        .instantiation()
        .readings(function, arguments)
        .flatMap(
            given ->
                calculus
                    .instantiation()
                    .of(function, given, use)
                    .filter(applied -> takes(applied, given, depth)))
        .findFirst();
  }

  private boolean takes(Arrow function, List<Type> arguments, int depth) {
    for (int i = 0; i < arguments.size(); i++) {
      if (!holds(arguments.get(i), function.parameters().get(i), depth)) {
        return false;
      }
    }
    return true;
  }
}
