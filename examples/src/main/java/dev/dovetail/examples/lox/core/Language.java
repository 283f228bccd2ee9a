package dev.dovetail.examples.lox.core;

/** Runs scripts, one at a time. Global variables last from one script to the next. */
public interface Language {
  Outcome run(String source);
}
