package dev.dovetail.calculus.relation;

import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.Method;
import java.util.function.Predicate;

/**
 * The type relations over one Java model. They call one another, so each finds the others here. An
 * instance serves one thread.
 */
public final class Calculus {
  private final JavaModel java;
  private final Unfolding unfolding;
  private final FreeVariables freeVariables = new FreeVariables();
  private final Records records;

  /**
   * Creates the relations.
   *
   * @param reachable says which methods of a result the linked code may call
   */
  public Calculus(JavaModel java, Predicate<Method> reachable) {
    this.java = java;
    this.unfolding = new Unfolding(this, reachable);
    this.records = new Records(this);
  }

  public JavaModel java() {
    return java;
  }

  public Hierarchy hierarchy() {
    return java.hierarchy();
  }

  public Unfolding unfolding() {
    return unfolding;
  }

  public FreeVariables freeVariables() {
    return freeVariables;
  }

  public Subtyping subtyping() {
    return new Subtyping(this, false);
  }

  /** Subtyping as arguments pass: read-only containers and records are covariant too. */
  public Subtyping passing() {
    return new Subtyping(this, true);
  }

  public Instantiation instantiation() {
    return new Instantiation(this);
  }

  public Guarded guarded() {
    return new Guarded(this);
  }

  public Records records() {
    return records;
  }

  public Difference difference() {
    return new Difference(this);
  }

  public Distinction distinction() {
    return new Distinction(this);
  }
}
