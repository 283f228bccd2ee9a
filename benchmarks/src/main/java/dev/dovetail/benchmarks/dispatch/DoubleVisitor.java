package dev.dovetail.benchmarks.dispatch;

import dev.dovetail.benchmarks.dispatch.Shape.Box;
import dev.dovetail.benchmarks.dispatch.Shape.Circle;
import dev.dovetail.benchmarks.dispatch.Shape.Square;

interface DoubleVisitor {
  int visit(Circle outer, Circle inner);

  int visit(Circle outer, Square inner);

  int visit(Circle outer, Box inner);

  int visit(Square outer, Circle inner);

  int visit(Square outer, Square inner);

  int visit(Square outer, Box inner);

  int visit(Box outer, Circle inner);

  int visit(Box outer, Square inner);

  int visit(Box outer, Box inner);
}
