/** The annotations that declare traits and compositions. */
module dev.dovetail {
  requires static org.jspecify;

  exports dev.dovetail;
  exports dev.dovetail.marker;
}
