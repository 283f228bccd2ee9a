package dev.dovetail.processor.declared;

import dev.dovetail.Compose;
import dev.dovetail.Signature;
import dev.dovetail.Trait;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import java.util.List;
import java.util.Optional;

/** The names of generated classes, which users write in their own code. */
public final class GeneratedNames {
  private GeneratedNames() {}

  public static QualifiedName of(JavaClass host, boolean mixin) {
    String flat = String.join("_", host.name().simpleNames());
    return new QualifiedName(
        host.name().packageName(), List.of(mixin ? flat + "Mixin" : "Composed" + flat));
  }

  /** The name of the class that is generated for the host, if it asks for one. */
  public static Optional<QualifiedName> askedFor(ClassDeclaration host) {
    Optional<Attributes> trait = host.attributes(Trait.class);
    boolean generates =
        trait.map(found -> found.isWritten("mixin")).orElse(host.has(Compose.class));
    return generates ? Optional.of(of(host, trait.isPresent())) : Optional.empty();
  }

  /** The name of the interface of patterns, if the host is a signature that asks for one. */
  public static Optional<QualifiedName> patternsOf(ClassDeclaration host) {
    return host.attributes(Signature.class)
        .filter(signature -> signature.isSet("patterns"))
        .map(
            unused ->
                new QualifiedName(
                    host.name().packageName(),
                    List.of(String.join("_", host.name().simpleNames()) + "Pattern")));
  }

  /**
   * The interface that holds what a later build needs to know of the host. Users never name it.
   * Eclipse takes a change of {@code A$B} for one of {@code A}, and compiles {@code A} again.
   */
  public static QualifiedName companion(QualifiedName host) {
    return new QualifiedName(
        host.packageName(), List.of(String.join("$", host.simpleNames()) + "$$Dovetail"));
  }

  /** Whether the method is a generated {@code superDisk()}, which serves its own class alone. */
  public static boolean isSuperAccessor(Method method) {
    return method.is(Flag.PROTECTED)
        && method.is(Flag.FINAL)
        && method.arity() == 0
        && method.name().startsWith("super")
        && method.owner().name().simple().startsWith("Composed");
  }

  /**
   * The name after the host's {@code extends}, where that is a slip for its generated class's, and
   * nothing else has it.
   */
  public static Optional<QualifiedName> misspelt(ClassDeclaration host) {
    return host.writtenSuperclass()
        .map(WrittenSuperclass::simpleName)
        .filter(
            name ->
                name.matches("Composed.+")
                    && !host.extendsGenerated()
                    && host.has(Compose.class)
                    && !host.isTrait())
        .filter(name -> host.supertypes().get(0).declaration() instanceof UnresolvedClass)
        .filter(
            name -> !host.access().hasClass(name.substring("Composed".length()).split("_", -1)[0]))
        .map(name -> new QualifiedName(host.name().packageName(), List.of(name)));
  }
}
