package dev.dovetail.processor.read;

import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** What code in one package, beside a given class, can name and call. */
public final class Vantage {
  private final MirrorClass host;
  private final Elements elements;
  private final String packageName;

  public Vantage(MirrorClass host) {
    this.host = host;
    this.elements = host.mirrors().elements();
    this.packageName = host.name().packageName();
  }

  public String packageName() {
    return packageName;
  }

  private boolean isHome(JavaClass declaration) {
    return declaration.name().packageName().equals(packageName);
  }

  /** Whether any class of the package may call the method. */
  public boolean canCall(Method method) {
    return method.is(Flag.PUBLIC) || (!method.is(Flag.PRIVATE) && isHome(method.owner()));
  }

  /** Whether a subclass in the package may call and override the method. */
  public boolean canOverride(Method method) {
    return canCall(method) || method.is(Flag.PROTECTED);
  }

  /**
   * Why the class cannot be named here, if so.
   *
   * @param isExtended whether the code stands in a subclass of a class
   */
  public Optional<String> obstacle(JavaClass declaration, Predicate<JavaClass> isExtended) {
    MirrorClass mirror = MirrorClass.of(declaration);
    for (MirrorClass next : mirror.outward()) {
      if (next.is(Flag.PRIVATE)) {
        return Optional.of(next.name().inPackage() + " is private");
      }
      boolean inherited =
          next.is(Flag.PROTECTED) && next.enclosing().filter(isExtended).isPresent();
      if (!next.is(Flag.PUBLIC) && !isHome(next) && !inherited) {
        return Optional.of(next.name() + " is not public");
      }
    }
    return moduleObstacle(mirror);
  }

  private Optional<String> moduleObstacle(MirrorClass type) {
    ModuleElement own = elements.getModuleOf(host.element());
    ModuleElement module = elements.getModuleOf(type.element());
    // The unnamed module reads all, and may be given more by --add-exports, which the API hides.
    if (own == null
        || module == null
        || own.isUnnamed()
        || module.isUnnamed()
        || module.equals(own)) {
      return Optional.empty();
    } else if (elements.getTypeElement(own, type.name().toString()) != null) {
      return Optional.empty();
    }
    String exported = type.name().packageName();
    boolean exports =
        ElementFilter.exportsIn(module.getDirectives()).stream()
            .filter(export -> export.getPackage().getQualifiedName().contentEquals(exported))
            .anyMatch(
                export ->
                    export.getTargetModules() == null || export.getTargetModules().contains(own));
    return Optional.of(
        exports
            ? "module " + own.getQualifiedName() + " does not read " + module.getQualifiedName()
            : "module " + module.getQualifiedName() + " does not export " + exported);
  }

  /** Whether an annotation type can be named here. */
  public boolean canName(QualifiedName annotation) {
    return find(annotation.toString())
        .filter(type -> obstacle(host.mirrors().of(type), unused -> false).isEmpty())
        .isPresent();
  }

  /** Whether the package has a top-level class that hides one of {@code java.lang}. */
  public boolean hasClass(String simpleName) {
    return find(new QualifiedName(packageName, List.of(simpleName)).toString()).isPresent();
  }

  /** Whether the runtime library, which generated code calls, is there to be compiled against. */
  public boolean hasRuntime() {
    return find("dev.dovetail.runtime.Checks").isPresent();
  }

  private Optional<TypeElement> find(String canonicalName) {
    return host.mirrors().seenFrom(elements.getModuleOf(host.element()), canonicalName);
  }
}
