package dev.dovetail.benchmarks.dispatch;

/** The ways to dispatch. */
public enum DispatchContender {
  TRAITS,
  INSTANCEOF,
  DOUBLE_VISITOR;

  Fit fit() {
    return switch (this) {
      case TRAITS -> new ComposedTraitFit();
      case INSTANCEOF -> new InstanceofFit();
      case DOUBLE_VISITOR -> new VisitorFit();
    };
  }
}
