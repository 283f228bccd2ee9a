/** The rules of Dovetail, for its own processor and runtime alone. */
@SuppressWarnings("module") // The two readers are built after this module.
module dev.dovetail.calculus {
  requires static transitive org.jspecify;

  exports dev.dovetail.calculus to
      dev.dovetail.processor,
      dev.dovetail.runtime;
  exports dev.dovetail.calculus.check to
      dev.dovetail.processor,
      dev.dovetail.runtime;
  exports dev.dovetail.calculus.derive to
      dev.dovetail.processor,
      dev.dovetail.runtime;
  exports dev.dovetail.calculus.fault to
      dev.dovetail.processor,
      dev.dovetail.runtime;
  exports dev.dovetail.calculus.java to
      dev.dovetail.processor,
      dev.dovetail.runtime;
  exports dev.dovetail.calculus.merge to
      dev.dovetail.processor,
      dev.dovetail.runtime;
  exports dev.dovetail.calculus.relation to
      dev.dovetail.processor,
      dev.dovetail.runtime;
}
