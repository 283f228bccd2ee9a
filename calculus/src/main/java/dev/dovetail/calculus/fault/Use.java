package dev.dovetail.calculus.fault;

import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import java.util.List;

/** A wanted method, called with arguments of these types: one step of a path. */
public record Use(String name, Method goal, List<JavaType> arguments) {
  @Override
  public String toString() {
    return name + "(" + JavaType.spell(arguments) + ")";
  }
}
