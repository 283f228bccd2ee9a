package dev.dovetail.processor.plan;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.read.Site;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.tools.Diagnostic;

/** Collects the diagnostics of one annotated class, each once. */
public final class Findings {
  private final Set<Finding> found = new LinkedHashSet<>();

  public void add(Site site, Message message) {
    found.add(new Finding(site, message, Diagnostic.Kind.ERROR));
  }

  void warn(Site site, Message message) {
    found.add(new Finding(site, message, Diagnostic.Kind.WARNING));
  }

  /** Legal, but probably not meant. No one could suppress a warning, so it is a note. */
  void remark(Site site, Message message) {
    found.add(new Finding(site, message, Diagnostic.Kind.NOTE));
  }

  /** An annotation is misused. */
  void misuse(Site site, String headline, String fix) {
    add(site, Message.of(Code.DECLARATION, headline, fix));
  }

  void misuse(Method method, String headline, String fix) {
    misuse(siteOf(method), headline, fix);
  }

  static Site siteOf(Method method) {
    return MirrorClass.of(method.owner()).site(method);
  }

  public boolean hasErrors() {
    return Lists.any(found, Finding::isError);
  }

  boolean has(Code code) {
    return Lists.any(found, finding -> finding.isError() && finding.message().code() == code);
  }

  public List<Finding> all() {
    return List.copyOf(found);
  }
}
