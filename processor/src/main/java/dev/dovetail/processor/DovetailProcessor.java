package dev.dovetail.processor;

import com.google.auto.service.AutoService;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Checks traits, signatures, operations and compositions, and generates their classes. Put it on
 * the compiler's processor path:
 *
 * <pre>{@code
 * javac -cp dovetail-runtime.jar:... -processorpath dovetail-processor.jar:... Lang.java
 * }</pre>
 */
@AutoService(Processor.class)
public final class DovetailProcessor extends AbstractProcessor {
  private static final String REPORT_OPTION = "dovetail.report";

  private @Nullable Rounds rounds;

  /** Creates the processor; the compiler calls this. */
  public DovetailProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(seesEveryFile() ? "*" : "dev.dovetail.*");
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(REPORT_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (rounds == null) {
      rounds = new Rounds(processingEnv, wantsReport());
    }
    rounds.run(round);
    return !seesEveryFile();
  }

  /** Eclipse overlooks the annotations of a file with a syntax error, and deletes its output. */
  private boolean seesEveryFile() {
    return isInitialized() && Toolchain.of(processingEnv) == Toolchain.ECLIPSE_BUILDER;
  }

  private boolean wantsReport() {
    Map<String, String> options = processingEnv.getOptions();
    String value = Objects.requireNonNullElse(options.get(REPORT_OPTION), "true");
    if (!value.equals("true") && !value.equals("false")) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              "[Dovetail/Declaration] -A" + REPORT_OPTION + " is true or false, not " + value);
    }
    return options.containsKey(REPORT_OPTION) && value.equals("true");
  }
}
