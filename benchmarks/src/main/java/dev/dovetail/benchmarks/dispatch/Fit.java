package dev.dovetail.benchmarks.dispatch;

interface Fit {
  /** A measure of the room to spare: negative if {@code inner} sticks out of {@code outer}. */
  int slack(Shape outer, Shape inner);
}
