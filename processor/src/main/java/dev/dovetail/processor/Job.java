package dev.dovetail.processor;

import dev.dovetail.Signature;
import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.carry.Carrier;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.explain.BuildErrors;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Finding;
import dev.dovetail.processor.model.Findings;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.read.Mirrors;
import dev.dovetail.processor.report.Report;
import dev.dovetail.processor.write.SourceWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;

/** The work on one annotated class in one round. */
record Job(
    TypeElement element,
    Mirrors mirrors,
    JavaModel java,
    Outputs outputs,
    Toolchain toolchain,
    boolean drawsReport) {
  MirrorClass host() {
    return mirrors.of(element);
  }

  Optional<QualifiedName> generatedName() {
    return GeneratedNames.askedFor(host());
  }

  /**
   * Plans and writes. Whatever goes wrong becomes a diagnostic on this class, and stops no other.
   */
  List<Finding> run() {
    try {
      Findings findings = new Findings();
      Optional<QualifiedName> inCycle = generatedName().filter(this::mayHideCycle);
      if (inCycle.isPresent()) {
        findings.add(host().site(), BuildErrors.formChanged(host().name(), inCycle.get()));
        return findings.all();
      }
      Context context = Context.of(host(), java, findings);
      Optional<ClassPlan> plan = Pipeline.plan(context);
      Optional<String> source =
          plan.filter(unused -> !findings.hasErrors())
              .map(found -> SourceWriter.write(found, Carrier.carry(context, found), java));
      writePatterns(context, findings);
      if (source.isPresent() || findings.hasErrors()) {
        writeClass(source, findings);
      }
      return finish(plan, findings);
    } catch (NotReady later) {
      throw later;
    } catch (Limits.Exceeded exceeded) {
      return fail(List.of(BuildErrors.tooLarge(host().name(), exceeded)));
    } catch (RuntimeException | StackOverflowError failure) {
      return fail(List.of(BuildErrors.failedOn(host().name(), failure)));
    }
  }

  private void writePatterns(Context context, Findings findings) {
    Pipeline.patterns(context)
        .ifPresent(
            text ->
                write(
                    GeneratedNames.patternsOf(host()).orElseThrow(),
                    text,
                    findings.hasErrors(),
                    findings));
  }

  /** Whether its output compiles even if it lacks some of the host's methods. */
  boolean canBeOutlined() {
    return host().extendsGenerated() || host().has(Signature.class);
  }

  /** As {@link #fail}, but with the patterns too. Their faults wait until all is resolved. */
  List<Finding> outline(List<Message> faults) {
    try {
      writePatterns(Context.of(host(), java, new Findings()), new Findings());
    } catch (NotReady | Limits.Exceeded unreadable) {
      // The host has an error that says why.
    }
    return fail(faults);
  }

  /** Reports the faults, and leaves a placeholder for the class. */
  List<Finding> fail(List<Message> faults) {
    Findings findings = new Findings();
    faults.forEach(fault -> findings.add(host().site(), fault));
    writeClass(Optional.empty(), findings);
    return finish(Optional.empty(), findings);
  }

  private List<Finding> finish(Optional<ClassPlan> plan, Findings findings) {
    boolean mayBeStale = findings.hasErrors() || toolchain == Toolchain.ECLIPSE_BUILDER;
    Companions.source(this)
        .ifPresent(
            source -> write(GeneratedNames.companion(host().name()), source, mayBeStale, findings));
    return Lists.concat(
        findings.all(),
        drawReport(plan, findings.all()).stream()
            .map(warning -> new Finding(host().site(), warning, Diagnostic.Kind.WARNING))
            .toList());
  }

  /**
   * Writes the page if it is asked for. The class is written by now and cannot be tried again, so
   * whatever goes wrong here only gives a warning.
   */
  private Optional<Message> drawReport(Optional<ClassPlan> plan, List<Finding> findings) {
    Optional<QualifiedName> generated = drawsReport ? generatedName() : Optional.empty();
    if (generated.isEmpty()) {
      return Optional.empty();
    }
    QualifiedName name = generated.get();
    String file = name.simple() + ".html";
    try {
      outputs.writeResource(
          element, name.packageName(), file, Report.draw(host(), name, java, plan, findings));
      return Optional.empty();
    } catch (IOException failure) {
      return Optional.of(BuildErrors.cannotWrite(file, failure));
    } catch (RuntimeException | StackOverflowError failure) {
      return Optional.of(BuildErrors.failedToDraw(file, host().name(), failure));
    }
  }

  private void writeClass(Optional<String> source, Findings findings) {
    GeneratedNames.misspelt(host())
        .or(this::generatedName)
        .ifPresent(
            name ->
                write(
                    name,
                    source.orElseGet(() -> Pipeline.placeholder(host(), name, java)),
                    source.isEmpty(),
                    findings));
  }

  /**
   * A class that has just come to extend its earlier subclass shows no superclass in Eclipse. With
   * nothing written, the builder deletes that subclass, and the next build sees the truth.
   */
  private boolean mayHideCycle(QualifiedName name) {
    return toolchain == Toolchain.ECLIPSE_BUILDER
        && !host().isTrait()
        && !host().is(Flag.ABSTRACT)
        && !host().is(Flag.INTERFACE)
        && host().writtenSuperclass().isEmpty()
        && mirrors
            .lookUp(null, name.toString())
            .filter(earlier -> Outputs.isDirectlyBelow(earlier, element))
            .isPresent();
  }

  private void write(QualifiedName name, String source, boolean mayBeStale, Findings findings) {
    outputs
        .writeClass(element, host().name(), name, source, mayBeStale)
        .ifPresent(fault -> findings.add(host().site(), fault));
  }
}
