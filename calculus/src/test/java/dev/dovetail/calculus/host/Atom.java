package dev.dovetail.calculus.host;

import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import java.util.List;
import java.util.Set;

/** A final class with no members and no supertypes: a base type of the papers. */
public record Atom(String simpleName) implements JavaClass {
  @Override
  public QualifiedName name() {
    return new QualifiedName("", List.of(simpleName));
  }

  @Override
  public Set<Flag> flags() {
    return Set.of(Flag.FINAL);
  }

  @Override
  public Declared type() {
    return Declared.raw(this);
  }

  @Override
  public List<Declared> supertypes() {
    return List.of();
  }

  @Override
  public List<Method> methods() {
    return List.of();
  }

  @Override
  public List<JavaClass> permitted() {
    return List.of();
  }

  @Override
  public List<String> componentNames() {
    return List.of();
  }
}
