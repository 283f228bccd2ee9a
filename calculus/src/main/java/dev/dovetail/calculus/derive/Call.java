package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A call of a part's method, or of a method of a part's result. A trait's method is always the
 * trait's own, even where the trait's calls of it are rebound.
 *
 * @param method the method, with its type parameters instantiated
 */
public record Call(Part part, Value receiver, Method method, List<Value> arguments) {
  public List<Value> values() {
    return Lists.concat(List.of(receiver), arguments);
  }

  Call map(UnaryOperator<Value> change) {
    return new Call(part, change.apply(receiver), method, Lists.map(arguments, change));
  }
}
