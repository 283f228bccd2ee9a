package dev.dovetail.calculus.fault;

import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;

/** A method of the right name that does not serve, and why. */
public record NearMiss(Part part, Method method, String reason) {}
