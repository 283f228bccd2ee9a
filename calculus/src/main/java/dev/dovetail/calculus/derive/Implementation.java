package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.java.Method;

/** A wanted method and how it is computed. */
public record Implementation(Method goal, Body body) {}
