package dev.dovetail.examples.store;

import dev.dovetail.Compose;
import dev.dovetail.Part;
import dev.dovetail.Rename;

/**
 * A key-value store from four traits, none of which names another. Layers stack in part order, so a
 * call meets the cache, then the validation, then the storage. Not thread-safe.
 */
@Compose({Storage.class, Metrics.class, Validation.class})
interface CachedStore extends Store {
  /**
   * {@link Storage} and {@link Caching} both define {@code size()}: a compile error until it is
   * settled. Renaming keeps both. With {@code without = "size"} instead, the cache's own call would
   * reach the size of the storage, and evict too soon.
   */
  @Part(rename = @Rename(from = "size", to = "cached"))
  Caching caching();
}
