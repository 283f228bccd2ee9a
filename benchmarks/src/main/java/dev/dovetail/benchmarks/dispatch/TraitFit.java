package dev.dovetail.benchmarks.dispatch;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.benchmarks.dispatch.Shape.Box;
import dev.dovetail.benchmarks.dispatch.Shape.Circle;
import dev.dovetail.benchmarks.dispatch.Shape.Square;

/** Dovetail: the branches are spread over three traits, and the dispatch is derived. */
@Compose({TraitFit.InCircle.class, TraitFit.InSquare.class, TraitFit.InBox.class})
interface TraitFit extends Fit {
  @Trait
  class InCircle {
    int slack(Circle outer, Circle inner) {
      return Slack.of(outer, inner);
    }

    int slack(Circle outer, Square inner) {
      return Slack.of(outer, inner);
    }

    int slack(Circle outer, Box inner) {
      return Slack.of(outer, inner);
    }
  }

  @Trait
  class InSquare {
    int slack(Square outer, Circle inner) {
      return Slack.of(outer, inner);
    }

    int slack(Square outer, Square inner) {
      return Slack.of(outer, inner);
    }

    int slack(Square outer, Box inner) {
      return Slack.of(outer, inner);
    }
  }

  @Trait
  class InBox {
    int slack(Box outer, Circle inner) {
      return Slack.of(outer, inner);
    }

    int slack(Box outer, Square inner) {
      return Slack.of(outer, inner);
    }

    int slack(Box outer, Box inner) {
      return Slack.of(outer, inner);
    }
  }
}
