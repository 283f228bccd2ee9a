package app;

import dev.dovetail.Compose;
import dev.dovetail.Part;
import metrics.Metrics;
import storage.Storage;

@Compose(Metrics.class)
abstract class Store {
  @Part(without = "describe")
  abstract Storage storage();

  abstract void add(String item);

  abstract String report();
}
