package dev.dovetail.calculus.fault;

import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Type.Arrow;
import java.util.List;
import java.util.stream.Stream;

/** The methods of one part that lead along a path, outermost first. */
public record Way(Part part, List<Arrow> route) {
  public static Way of(Part part, Arrow method) {
    return new Way(part, List.of(method));
  }

  public Way after(Arrow outer) {
    return new Way(part, Stream.concat(Stream.of(outer), route.stream()).toList());
  }

  /** The part's own method, and the one inside its result where that is another. */
  @Override
  public String toString() {
    Method first = route.get(0).source();
    Method last = route.get(route.size() - 1).source();
    return first.origin().equals(last.origin()) ? first.toString() : first + ", then " + last;
  }
}
