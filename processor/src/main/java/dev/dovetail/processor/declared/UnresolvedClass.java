package dev.dovetail.processor.declared;

import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import java.util.List;
import java.util.Set;

/**
 * A class that the compiler has not found. It may stand in a signature that plays no part; asking
 * anything about it means that it is really needed, and puts the work off.
 */
public record UnresolvedClass(String written, String mentionedBy) implements JavaClass {
  public NotReady notReady() {
    return new NotReady(written, mentionedBy);
  }

  @Override
  public QualifiedName name() {
    return new QualifiedName("", List.of(written));
  }

  @Override
  public Declared type() {
    return Declared.raw(this);
  }

  @Override
  public Set<Flag> flags() {
    throw notReady();
  }

  @Override
  public List<Declared> supertypes() {
    throw notReady();
  }

  @Override
  public List<Method> methods() {
    throw notReady();
  }

  @Override
  public List<JavaClass> permitted() {
    throw notReady();
  }

  @Override
  public List<String> componentNames() {
    throw notReady();
  }
}
