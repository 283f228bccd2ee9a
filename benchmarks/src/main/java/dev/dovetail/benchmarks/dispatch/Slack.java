package dev.dovetail.benchmarks.dispatch;

import dev.dovetail.benchmarks.dispatch.Shape.Box;
import dev.dovetail.benchmarks.dispatch.Shape.Circle;
import dev.dovetail.benchmarks.dispatch.Shape.Square;

/** The nine branches. All contenders call these, so they differ in the dispatch alone. */
final class Slack {
  private Slack() {}

  static int of(Circle outer, Circle inner) {
    return outer.radius() - inner.radius();
  }

  static int of(Circle outer, Square inner) {
    return 2 * outer.radius() * outer.radius() - inner.side() * inner.side();
  }

  static int of(Circle outer, Box inner) {
    return 4 * outer.radius() * outer.radius()
        - inner.width() * inner.width()
        - inner.height() * inner.height();
  }

  static int of(Square outer, Circle inner) {
    return outer.side() - 2 * inner.radius();
  }

  static int of(Square outer, Square inner) {
    return outer.side() - inner.side();
  }

  static int of(Square outer, Box inner) {
    return outer.side() - Math.max(inner.width(), inner.height());
  }

  static int of(Box outer, Circle inner) {
    return Math.min(outer.width(), outer.height()) - 2 * inner.radius();
  }

  static int of(Box outer, Square inner) {
    return Math.min(outer.width(), outer.height()) - inner.side();
  }

  static int of(Box outer, Box inner) {
    return Math.min(outer.width() - inner.width(), outer.height() - inner.height());
  }
}
