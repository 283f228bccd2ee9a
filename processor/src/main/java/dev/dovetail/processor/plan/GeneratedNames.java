package dev.dovetail.processor.plan;

import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.QualifiedName;
import java.util.List;

/** The names of generated classes, which users write in their own code. */
public final class GeneratedNames {
  private GeneratedNames() {}

  public static QualifiedName of(JavaClass host, boolean mixin) {
    String flat = String.join("_", host.name().simpleNames());
    return new QualifiedName(
        host.name().packageName(), List.of(mixin ? flat + "Mixin" : "Composed" + flat));
  }
}
