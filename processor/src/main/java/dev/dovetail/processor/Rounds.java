package dev.dovetail.processor;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.explain.BuildErrors;
import dev.dovetail.processor.model.Finding;
import dev.dovetail.processor.parts.ClassHeader;
import dev.dovetail.processor.read.Mirrors;
import dev.dovetail.processor.read.Sites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/**
 * Runs the work over the compiler's rounds. A class that needs a type not generated yet is tried
 * again in the next. Diagnostics wait for the last round, as an error would end the others early.
 */
final class Rounds {
  private final ProcessingEnvironment environment;
  private final boolean drawsReports;
  private final Toolchain toolchain;
  private final Sources sources;
  private final Outputs outputs;
  private final Set<Placed> findings = new LinkedHashSet<>();
  private final Map<ClassKey, Waiting> waiting = new LinkedHashMap<>();

  /** A finding, and the class of this compilation that it is shown in. */
  private record Placed(ClassKey owner, Finding finding) {}

  /** A job of the current round, and what it lacks. */
  private record Waiting(Job job, NotReady notReady) {}

  Rounds(ProcessingEnvironment environment, boolean drawsReports) {
    this.environment = environment;
    this.drawsReports = drawsReports;
    this.toolchain = Toolchain.of(environment);
    this.sources = new Sources(environment.getElementUtils(), toolchain);
    this.outputs = new Outputs(environment, toolchain, sources);
  }

  void run(RoundEnvironment round) {
    int writtenBefore = outputs.sourcesWritten();
    List<ClassKey> hosts = sources.startRound(round.getRootElements(), waiting.keySet());
    // An earlier build's class that proves up to date can be read at once, and brings no round.
    int confirmed;
    do {
      confirmed = sources.confirmed();
      attempt(hosts);
      hosts = List.copyOf(waiting.keySet());
    } while (!hosts.isEmpty() && sources.confirmed() > confirmed);
    // A value that an empty round has not brought names the waiting classes' own output, or
    // nothing.
    if (awaitsValue()
        && round.getRootElements().isEmpty()
        && outputs.sourcesWritten() == writtenBefore) {
      sources.withoutAwaitingValues(() -> attempt(List.copyOf(waiting.keySet())));
    }
    breakCycles();
    if (toolchain == Toolchain.ECLIPSE_BUILDER) {
      Mirrors mirrors = newMirrors();
      ElementFilter.typesIn(round.getRootElements())
          .forEach(root -> Companions.recallHost(root, sources, mirrors, outputs));
    }
    if (round.processingOver()) {
      waiting.forEach(this::giveUp);
      // Eclipse may run the last round again.
      waiting.clear();
      findings.forEach(this::print);
      outputs.deleteEmptySources();
    } else if ((sources.awaitsLombok() || awaitsValue())
        && outputs.sourcesWritten() == writtenBefore) {
      // What is awaited may never come, and a class of the last round cannot be imported.
      waiting.values().stream()
          .map(Waiting::job)
          .findFirst()
          .ifPresent(job -> outputs.askForRound(job.element(), job.host().name()));
    }
  }

  private boolean awaitsValue() {
    return Lists.any(waiting.values(), wait -> wait.notReady().isForValue());
  }

  private Mirrors newMirrors() {
    return new Mirrors(environment, sources, ClassHeader::supertypes);
  }

  private void attempt(List<ClassKey> hosts) {
    waiting.clear();
    Mirrors mirrors = null;
    JavaModel java = null;
    for (ClassKey host : hosts) {
      // Eclipse must be told what each host reads, so there they share nothing.
      if (mirrors == null || java == null || toolchain == Toolchain.ECLIPSE_BUILDER) {
        mirrors = newMirrors();
        java = JavaModel.over(mirrors);
      }
      Optional<TypeElement> element = sources.find(host);
      if (element.isPresent()) {
        Job job = newJob(element.get(), mirrors, java);
        try {
          keep(host, job.run());
        } catch (NotReady notReady) {
          waiting.put(host, new Waiting(job, notReady));
        }
      }
    }
  }

  private Job newJob(TypeElement element, Mirrors shared, JavaModel java) {
    Mirrors own = shared.forHost(element);
    return new Job(
        element,
        own,
        own.equals(shared) ? java : JavaModel.over(own),
        outputs,
        toolchain,
        drawsReports);
  }

  /** A fault in a compiled class is shown on the class that uses it. */
  private void keep(ClassKey host, List<Finding> found) {
    for (Finding finding : found) {
      findings.add(
          sources
              .nearest(host.beside(finding.site().className()))
              .map(owner -> new Placed(owner, finding))
              .orElseGet(() -> atClass(host, finding.message(), finding.kind())));
    }
  }

  private static Placed atClass(ClassKey host, Message message, Diagnostic.Kind kind) {
    return new Placed(host, new Finding(new Site(host.name(), List.of()), message, kind));
  }

  /** Classes that wait for one another's output would wait for ever. */
  private void breakCycles() {
    Map<ClassKey, ClassKey> generatorOf = new HashMap<>();
    waiting.forEach(
        (host, wait) ->
            wait.job()
                .generatedName()
                .ifPresent(
                    name -> {
                      generatorOf.put(host.beside(name.simple()), host);
                      generatorOf.put(host.beside(name.toString()), host);
                    }));
    Map<ClassKey, List<String>> cycles = new LinkedHashMap<>();
    for (ClassKey start : waiting.keySet()) {
      List<String> steps = new ArrayList<>();
      ClassKey next = start;
      do {
        String awaited = requireNonNull(waiting.get(next)).notReady().awaited();
        steps.add(next.name() + " needs " + awaited.substring(awaited.lastIndexOf('.') + 1));
        next = generatorOf.get(next.beside(awaited));
      } while (next != null && !next.equals(start) && steps.size() <= waiting.size());
      if (start.equals(next)) {
        cycles.put(start, steps);
      }
    }
    cycles.forEach(
        (host, steps) ->
            keep(
                host,
                requireNonNull(waiting.remove(host))
                    .job()
                    .fail(List.of(BuildErrors.cycle(steps)))));
  }

  /**
   * The compiler itself reports a missing type that source names, but not one that a class file
   * names, nor a stale one. In Eclipse any other file may be either, and the host's users are
   * compiled all the same.
   */
  private void giveUp(ClassKey host, Waiting wait) {
    String mentionedBy = wait.notReady().mentionedBy();
    Message notFound = BuildErrors.notFound(host.name(), wait.notReady());
    if (toolchain == Toolchain.ECLIPSE_BUILDER) {
      standIn(host, wait.job(), mentionedBy.equals(host.name()) ? List.of() : List.of(notFound));
    } else if (sources.nearest(host.beside(mentionedBy)).isEmpty()
        || sources
            .find(host.beside(wait.notReady().awaited()))
            .filter(sources::isStale)
            .isPresent()) {
      findings.add(atClass(host, notFound, Diagnostic.Kind.ERROR));
    }
  }

  /** Writes as much of the host's output as is resolved, so that its users stay free of errors. */
  private void standIn(ClassKey host, Job job, List<Message> faults) {
    if (!job.canBeOutlined()) {
      keep(host, job.fail(faults));
      return;
    }
    sources.withoutAwaitingTypes(
        () -> {
          Mirrors mirrors = newMirrors();
          keep(host, newJob(job.element(), mirrors, JavaModel.over(mirrors)).outline(faults));
        });
  }

  private void print(Placed placed) {
    Finding finding = placed.finding();
    Element element =
        sources.find(placed.owner()).map(type -> Sites.find(finding.site(), type)).orElse(null);
    environment.getMessager().printMessage(finding.kind(), finding.text(), element);
  }
}
