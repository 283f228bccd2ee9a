/** Merging at run time, and the support that generated code calls. */
module dev.dovetail.runtime {
  requires transitive dev.dovetail;
  requires dev.dovetail.calculus;
  // Not transitive, or users would need it. So public API that is @Nullable needs
  // @SuppressWarnings("exports").
  requires static org.jspecify;

  exports dev.dovetail.runtime;
  exports dev.dovetail.runtime.support;
}
