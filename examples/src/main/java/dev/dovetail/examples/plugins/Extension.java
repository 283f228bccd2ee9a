package dev.dovetail.examples.plugins;

import dev.dovetail.runtime.Merge;

/** The service that a plug-in provides, named in its jar's {@code META-INF/services}. */
public interface Extension {
  /** The algebras that this plug-in adds to the language. */
  Merge parts();
}
