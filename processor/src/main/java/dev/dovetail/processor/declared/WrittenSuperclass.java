package dev.dovetail.processor.declared;

import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.QualifiedName;
import java.util.List;

/**
 * What stands after a class's {@code extends}, whether or not the compiler has found it.
 *
 * @param name the canonical name of a class that was found, else the name as written
 */
public record WrittenSuperclass(String name, List<JavaType> arguments) {
  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  public boolean is(QualifiedName other) {
    return name.equals(other.simple()) || other.is(name);
  }
}
