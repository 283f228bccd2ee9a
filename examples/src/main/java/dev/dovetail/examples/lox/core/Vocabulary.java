package dev.dovetail.examples.lox.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The keywords and symbols of a language. Each feature adds its own. */
public final class Vocabulary {
  private final Set<String> fixed = new HashSet<>();
  private final Set<String> openers = new HashSet<>();

  /** Adds keywords, and symbols of one or two characters. */
  public Vocabulary with(String... texts) {
    fixed.addAll(List.of(texts));
    return this;
  }

  /** Adds keywords that begin a statement. After a syntax error, parsing resumes at one. */
  public Vocabulary withOpeners(String... keywords) {
    openers.addAll(List.of(keywords));
    return with(keywords);
  }

  boolean has(String text) {
    return fixed.contains(text);
  }

  boolean isOpener(String text) {
    return openers.contains(text);
  }
}
