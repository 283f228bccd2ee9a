module consumer.modular {
  requires dev.dovetail.runtime;

  opens app to
      dev.dovetail.runtime;
}
