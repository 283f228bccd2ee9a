package dev.dovetail.benchmarks.dispatch;

import dev.dovetail.benchmarks.dispatch.Shape.Box;
import dev.dovetail.benchmarks.dispatch.Shape.Circle;
import dev.dovetail.benchmarks.dispatch.Shape.Square;

/** By hand: one virtual call on each argument. */
final class VisitorFit implements Fit, DoubleVisitor {
  @Override
  public int slack(Shape outer, Shape inner) {
    return outer.acceptAsOuter(this, inner);
  }

  @Override
  public int visit(Circle outer, Circle inner) {
    return Slack.of(outer, inner);
  }

  @Override
  public int visit(Circle outer, Square inner) {
    return Slack.of(outer, inner);
  }

  @Override
  public int visit(Circle outer, Box inner) {
    return Slack.of(outer, inner);
  }

  @Override
  public int visit(Square outer, Circle inner) {
    return Slack.of(outer, inner);
  }

  @Override
  public int visit(Square outer, Square inner) {
    return Slack.of(outer, inner);
  }

  @Override
  public int visit(Square outer, Box inner) {
    return Slack.of(outer, inner);
  }

  @Override
  public int visit(Box outer, Circle inner) {
    return Slack.of(outer, inner);
  }

  @Override
  public int visit(Box outer, Square inner) {
    return Slack.of(outer, inner);
  }

  @Override
  public int visit(Box outer, Box inner) {
    return Slack.of(outer, inner);
  }
}
