package dev.dovetail.examples.lox.breaks;

import dev.dovetail.Signature;
import dev.dovetail.examples.lox.core.Name;

@Signature
public interface Breaks<S> {
  S breakOut(Name keyword);
}
