package dev.dovetail.calculus.fault;

import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;

/** A method of the right name that does not serve, and why. */
public record NearMiss(Part part, Method method, String reason) {
  /** How a reason starts that is about an argument. */
  public static final String PARAMETER = "for parameter ";
}
