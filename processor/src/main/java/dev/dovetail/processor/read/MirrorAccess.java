package dev.dovetail.processor.read;

import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.declared.Access;
import dev.dovetail.processor.declared.ClassDeclaration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Access, as the compiler's classes and modules decide it. */
final class MirrorAccess implements Access {
  private final MirrorClass host;
  private final Elements elements;
  private final String packageName;

  MirrorAccess(MirrorClass host) {
    this.host = host;
    this.elements = host.mirrors().elements();
    this.packageName = host.name().packageName();
  }

  @Override
  public String packageName() {
    return packageName;
  }

  @Override
  public Optional<String> obstacle(JavaClass declaration, Predicate<JavaClass> isExtended) {
    MirrorClass mirror = (MirrorClass) ClassDeclaration.of(declaration);
    for (ClassDeclaration next : mirror.outward()) {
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
        exportsOf(module, exported)
            .anyMatch(
                export ->
                    export.getTargetModules() == null || export.getTargetModules().contains(own));
    return Optional.of(
        exports
            ? "module " + own.getQualifiedName() + " does not read " + module.getQualifiedName()
            : "module " + module.getQualifiedName() + " does not export " + exported);
  }

  @Override
  public boolean canName(QualifiedName annotation) {
    return find(annotation.toString())
        .filter(type -> obstacle(host.mirrors().of(type), unused -> false).isEmpty())
        .filter(type -> !isConcealed(type))
        .isPresent();
  }

  /**
   * ecj finds a class that its module keeps to itself, such as the JDK's own annotations. An
   * automatic module may show no exports at all.
   */
  private boolean isConcealed(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    ModuleElement own = elements.getModuleOf(host.element());
    if (module == null || module.isUnnamed() || (own != null && !own.isUnnamed())) {
      return false;
    }
    return !ElementFilter.exportsIn(module.getDirectives()).isEmpty()
        && exportsOf(module, elements.getPackageOf(type).getQualifiedName())
            .noneMatch(
                export -> export.getTargetModules() == null || export.getTargetModules().isEmpty());
  }

  private static Stream<ModuleElement.ExportsDirective> exportsOf(
      ModuleElement module, CharSequence packageName) {
    return ElementFilter.exportsIn(module.getDirectives()).stream()
        .filter(export -> export.getPackage().getQualifiedName().contentEquals(packageName));
  }

  @Override
  public Optional<ClassDeclaration> lookUp(String canonicalName) {
    return find(canonicalName).map(host.mirrors()::of);
  }

  @Override
  public boolean hasClass(String simpleName) {
    return find(new QualifiedName(packageName, List.of(simpleName)).toString()).isPresent();
  }

  @Override
  public boolean hasRuntime() {
    return find("dev.dovetail.runtime.Checks").isPresent();
  }

  private Optional<TypeElement> find(String canonicalName) {
    return host.mirrors().seenFrom(elements.getModuleOf(host.element()), canonicalName);
  }
}
