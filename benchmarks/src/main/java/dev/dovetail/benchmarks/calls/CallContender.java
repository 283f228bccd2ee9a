package dev.dovetail.benchmarks.calls;

import static dev.dovetail.benchmarks.calls.CallContender.GROOVY;
import static dev.dovetail.benchmarks.calls.CallContender.LOMBOK;
import static dev.dovetail.benchmarks.calls.CallContender.ONE_CLASS;
import static dev.dovetail.benchmarks.calls.CallContender.SCALA;
import static dev.dovetail.benchmarks.calls.CallContender.TRAITS;

import java.util.function.IntFunction;

/** The ways to write a ledger. */
public enum CallContender {
  TRAITS,
  CLASS_FORM,
  STORED,
  ONE_CLASS,
  LOMBOK,
  SCALA,
  GROOVY;

  private static final String SCALA_LEDGERS = "dev.dovetail.benchmarks.calls.scala3.ScalaLedgers";
  private static final String GROOVY_LEDGERS =
      "dev.dovetail.benchmarks.calls.groovy5.GroovyLedgers";

  /** Whether this build has the contender: Scala and Groovy come with the profile "peers". */
  public boolean isBuilt() {
    // An earlier build may have left the classes, so the language's library is looked for too.
    return switch (this) {
      case SCALA -> exists(SCALA_LEDGERS) && exists("scala.Option");
      case GROOVY -> exists(GROOVY_LEDGERS) && exists("groovy.lang.GroovyObject");
      case TRAITS, CLASS_FORM, STORED, ONE_CLASS, LOMBOK -> true;
    };
  }

  /** Makes a ledger of a kind from 0 to 3. */
  IntFunction<Ledger> ledgers() {
    return switch (this) {
      case TRAITS -> new TraitLedgers();
      case CLASS_FORM -> new ClassFormLedgers();
      case STORED -> new StoredLedgers();
      case ONE_CLASS -> new OneClassLedgers();
      case LOMBOK -> new LombokLedgers();
      case SCALA -> load(SCALA_LEDGERS);
      case GROOVY -> load(GROOVY_LEDGERS);
    };
  }

  private static boolean exists(String className) {
    return CallContender.class.getResource("/" + className.replace('.', '/') + ".class") != null;
  }

  private static IntFunction<Ledger> load(String className) {
    try {
      IntFunction<?> ledgers =
          Class.forName(className).asSubclass(IntFunction.class).getConstructor().newInstance();
      return kind -> (Ledger) ledgers.apply(kind);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Build with -Ppeers to get " + className, e);
    }
  }
}
