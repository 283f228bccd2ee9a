package dev.dovetail.benchmarks.dispatch;

import dev.dovetail.benchmarks.dispatch.Shape.Box;
import dev.dovetail.benchmarks.dispatch.Shape.Circle;
import dev.dovetail.benchmarks.dispatch.Shape.Square;

/** By hand: nested tests, with a cast where only one case is left. */
final class InstanceofFit implements Fit {
  @Override
  public int slack(Shape outer, Shape inner) {
    if (outer instanceof Circle circle) {
      if (inner instanceof Circle c) {
        return Slack.of(circle, c);
      }
      if (inner instanceof Square s) {
        return Slack.of(circle, s);
      }
      return Slack.of(circle, (Box) inner);
    }
    if (outer instanceof Square square) {
      if (inner instanceof Circle c) {
        return Slack.of(square, c);
      }
      if (inner instanceof Square s) {
        return Slack.of(square, s);
      }
      return Slack.of(square, (Box) inner);
    }
    Box box = (Box) outer;
    if (inner instanceof Circle c) {
      return Slack.of(box, c);
    }
    if (inner instanceof Square s) {
      return Slack.of(box, s);
    }
    return Slack.of(box, (Box) inner);
  }
}
