package dev.dovetail.benchmarks.layers;

/** The ways to stack behaviour. */
public enum LayerContender {
  LAYERS,
  DECORATORS;

  Account account() {
    return this == LAYERS ? new ComposedLayers_Stack() : Decorators.stack();
  }
}
