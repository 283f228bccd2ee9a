package dev.dovetail.processor;

import javax.annotation.processing.ProcessingEnvironment;

/** The compilers, as far as their ways differ. */
enum Toolchain {
  JAVAC,
  /** Eclipse's compiler, run on its own. */
  ECJ,
  /** Eclipse's incremental builder, which the Java language server of other editors uses too. */
  ECLIPSE_BUILDER;

  static Toolchain of(ProcessingEnvironment environment) {
    if (!environment.getElementUtils().getClass().getName().startsWith("org.eclipse.")) {
      return JAVAC;
    }
    return environment.getFiler().getClass().getName().contains(".pluggable.")
        ? ECLIPSE_BUILDER
        : ECJ;
  }
}
