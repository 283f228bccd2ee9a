package dev.dovetail.processor;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.carry.Carrier;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Finding;
import dev.dovetail.processor.model.Findings;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.report.Report;
import dev.dovetail.processor.write.PlaceholderWriter;
import dev.dovetail.processor.write.SourceWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** The work on one annotated class in one round, and the one exit for generated files. */
record Job(
    TypeElement element,
    MirrorClass host,
    JavaModel java,
    Filer filer,
    Sources sources,
    boolean drawsReport) {

  Optional<QualifiedName> generatedName() {
    return GeneratedNames.askedFor(host);
  }

  /**
   * Plans and writes. Whatever goes wrong becomes a diagnostic on this class, and stops no other.
   */
  List<Finding> run() {
    try {
      Findings findings = new Findings();
      Context context = Context.of(host, java, findings);
      Optional<ClassPlan> plan = Pipeline.plan(context);
      Optional<String> source =
          plan.filter(unused -> !findings.hasErrors())
              .map(found -> SourceWriter.write(found, Carrier.carry(context, found), java));
      Pipeline.patterns(context)
          .ifPresent(text -> write(GeneratedNames.patternsOf(host).orElseThrow(), text, findings));
      if (source.isPresent() || findings.hasErrors()) {
        writeClass(source, findings);
      }
      return withReport(plan, findings.all());
    } catch (NotReady later) {
      throw later;
    } catch (Limits.Exceeded exceeded) {
      return fail(
          Message.of(
              Code.LIMIT, host.name().simple() + " " + exceeded.what(), "Use smaller types."));
    } catch (RuntimeException | StackOverflowError failure) {
      return fail(bug("Dovetail failed on " + host.name().inPackage(), failure));
    }
  }

  /** Reports the one fault, and leaves a placeholder for the class. */
  List<Finding> fail(Message message) {
    Findings findings = new Findings();
    findings.add(host.site(), message);
    writeClass(Optional.empty(), findings);
    return withReport(Optional.empty(), findings.all());
  }

  /**
   * Writes the page if it is asked for. The class is written by now and cannot be tried again, so
   * whatever goes wrong here only adds a warning to the findings.
   */
  private List<Finding> withReport(Optional<ClassPlan> plan, List<Finding> findings) {
    Optional<QualifiedName> generated = drawsReport ? generatedName() : Optional.empty();
    if (generated.isEmpty()) {
      return findings;
    }
    QualifiedName name = generated.get();
    String file = name.simple() + ".html";
    Message warning;
    try {
      byte[] page = Report.draw(host, name, java, plan, findings);
      try (OutputStream out =
          filer
              .createResource(StandardLocation.SOURCE_OUTPUT, name.packageName(), file, element)
              .openOutputStream()) {
        out.write(page);
      }
      return findings;
    } catch (IOException failure) {
      warning = cannotWrite(file, failure);
    } catch (RuntimeException | StackOverflowError failure) {
      warning = bug("Dovetail could not draw " + file, failure);
    }
    return Stream.concat(
            findings.stream(),
            Stream.of(new Finding(host.site(), warning, Diagnostic.Kind.WARNING)))
        .toList();
  }

  private void writeClass(Optional<String> source, Findings findings) {
    Optional<QualifiedName> generated = generatedName();
    if (generated.isEmpty()) {
      return;
    }
    QualifiedName name = generated.get();
    write(name, source.orElseGet(() -> PlaceholderWriter.write(host, name, java)), findings);
  }

  private void write(QualifiedName name, String text, Findings findings) {
    Message taken =
        Message.of(
            Code.DECLARATION,
            host.name().inPackage() + " would generate " + name + ", which exists already",
            "Rename one of them.");
    if (sources.contains(name.toString())) {
      findings.add(host.site(), taken);
      return;
    }
    try (Writer writer = filer.createSourceFile(name.toString(), element).openWriter()) {
      writer.write(text);
    } catch (FilerException exists) {
      findings.add(host.site(), taken);
    } catch (IOException failure) {
      findings.add(host.site(), cannotWrite(name.toString(), failure));
    }
  }

  private static Message cannotWrite(String file, IOException failure) {
    return Message.of(
        Code.INACCESSIBLE,
        "cannot write " + file + ": " + failure.getMessage(),
        "Check the compiler's directory for generated sources.");
  }

  private Message bug(String headline, Throwable failure) {
    String where =
        Arrays.stream(failure.getStackTrace())
            .filter(f -> f.getClassName().startsWith("dev.dovetail"))
            .findFirst()
            .map(f -> " in " + f.getFileName() + ":" + f.getLineNumber())
            .orElse("");
    return Message.of(
        Code.INTERNAL,
        headline + ": " + failure + where,
        "This is a bug in Dovetail. Please report it, with this message and the source of "
            + host.name().simple()
            + ".");
  }
}
