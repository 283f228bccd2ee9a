package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.Site;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.tools.Diagnostic;

/** Collects the diagnostics of one annotated class, each once. */
public final class Findings {
  private final Set<Finding> found = new LinkedHashSet<>();
  private boolean warns = true;

  public void add(Site site, Message message) {
    found.add(new Finding(site, message, Diagnostic.Kind.ERROR));
  }

  public void warn(Site site, Message message) {
    if (warns) {
      found.add(new Finding(site, message, Diagnostic.Kind.WARNING));
    }
  }

  void silenceWarnings() {
    warns = false;
  }

  /** Legal, and perhaps meant, so it must not fail a build that allows no warning. */
  public void remark(Site site, Message message) {
    if (warns) {
      found.add(new Finding(site, message, Diagnostic.Kind.NOTE));
    }
  }

  public void add(Method method, Message message) {
    add(Site.of(method), message);
  }

  public boolean hasErrors() {
    return Lists.any(found, Finding::isError);
  }

  public boolean has(Code code) {
    return Lists.any(found, finding -> finding.isError() && finding.message().code() == code);
  }

  public List<Finding> all() {
    return List.copyOf(found);
  }
}
