package dev.dovetail.processor;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.model.Finding;
import dev.dovetail.processor.read.Mirrors;
import dev.dovetail.processor.read.Sites;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/**
 * Runs the work over the compiler's rounds. A class that needs a type not generated yet is tried
 * again in the next. Diagnostics wait for the last round, as an error would end the others early.
 */
final class Rounds {
  private final ProcessingEnvironment environment;
  private final boolean drawsReports;
  private final Sources sources;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Map<String, NotReady> waiting = new LinkedHashMap<>();

  Rounds(ProcessingEnvironment environment, boolean drawsReports) {
    this.environment = environment;
    this.drawsReports = drawsReports;
    this.sources = new Sources(environment.getElementUtils());
  }

  void run(RoundEnvironment round) {
    List<String> hosts = new ArrayList<>(waiting.keySet());
    hosts.addAll(sources.add(round.getRootElements()));
    waiting.clear();
    Mirrors mirrors = new Mirrors(environment, sources::isUnfinished);
    JavaModel java = JavaModel.over(mirrors);
    Map<String, Job> jobs = new LinkedHashMap<>();
    for (String name : hosts) {
      sources
          .find(name)
          .ifPresent(
              type ->
                  jobs.put(
                      name,
                      new Job(
                          type,
                          mirrors.of(type),
                          java,
                          environment.getFiler(),
                          sources,
                          drawsReports)));
    }
    jobs.forEach(this::attempt);
    breakCycles(jobs);
    if (round.processingOver()) {
      waiting.forEach(this::giveUp);
      findings.forEach(this::print);
    }
  }

  private void attempt(String name, Job job) {
    try {
      keep(name, job.run());
    } catch (NotReady notReady) {
      waiting.put(name, notReady);
    }
  }

  /** A fault in a compiled class is shown on the class that uses it. */
  private void keep(String host, List<Finding> found) {
    for (Finding finding : found) {
      findings.add(
          sources.contains(finding.site().className())
              ? finding
              : new Finding(new Site(host, List.of()), finding.message(), finding.kind()));
    }
  }

  /** Classes that wait for one another's output would wait for ever. */
  private void breakCycles(Map<String, Job> jobs) {
    Map<String, String> generatorOf = new HashMap<>();
    for (String host : waiting.keySet()) {
      requireNonNull(jobs.get(host))
          .generatedName()
          .ifPresent(
              name ->
                  List.of(name.simple(), name.toString())
                      .forEach(key -> generatorOf.put(key, host)));
    }
    Map<String, List<String>> cycles = new LinkedHashMap<>();
    for (String start : waiting.keySet()) {
      List<String> steps = new ArrayList<>();
      String next = start;
      do {
        String awaited = requireNonNull(waiting.get(next)).awaited();
        steps.add(next + " needs " + awaited);
        next = generatorOf.get(awaited);
      } while (next != null && !next.equals(start) && steps.size() <= waiting.size());
      if (start.equals(next)) {
        cycles.put(start, steps);
      }
    }
    cycles.forEach(
        (host, steps) -> {
          waiting.remove(host);
          Message message =
              Message.of(
                  Code.DECLARATION,
                  "a composition waits for its own generated class: "
                      + String.join(", and ", steps),
                  "In the signature, name the composition in place of its generated class.");
          keep(host, requireNonNull(jobs.get(host)).fail(message));
        });
  }

  /** The compiler itself reports a missing type that source names, but not one that a jar names. */
  private void giveUp(String host, NotReady notReady) {
    if (!sources.contains(notReady.mentionedBy())) {
      Message message =
          Message.of(
              Code.INACCESSIBLE,
              "%s needs %s, which %s names and the compiler cannot find"
                  .formatted(host, notReady.awaited(), notReady.mentionedBy()),
              "Add the library that has it to the class path.");
      findings.add(new Finding(new Site(host, List.of()), message, Diagnostic.Kind.ERROR));
    }
  }

  private void print(Finding finding) {
    Element element =
        sources
            .find(finding.site().className())
            .map(type -> Sites.find(finding.site(), type))
            .orElse(null);
    environment.getMessager().printMessage(finding.kind(), finding.text(), element);
  }
}
