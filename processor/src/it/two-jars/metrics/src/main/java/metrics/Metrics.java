package metrics;

import dev.dovetail.Trait;

@Trait
public abstract class Metrics {
  private final int capacity;

  public Metrics(int capacity) {
    this.capacity = capacity;
  }

  public abstract int size();

  public String describe() {
    return size() + " of " + capacity;
  }
}
