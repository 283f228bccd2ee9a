package dev.dovetail.benchmarks.languages;

/** The ways to write a large language. Each is a generated class of that name. */
public enum LanguageContender {
  CASES,
  /** A subclass of one abstract class for each constructor, with a method for the operation. */
  CLASSES,
  VISITOR,
  INSTANCEOF_CHAIN,
  TAG_SWITCH
}
