/** The annotation processor that checks compositions and generates their classes. */
module dev.dovetail.processor {
  requires dev.dovetail;
  requires dev.dovetail.calculus;
  requires java.compiler;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.dovetail.processor.DovetailProcessor;
}
