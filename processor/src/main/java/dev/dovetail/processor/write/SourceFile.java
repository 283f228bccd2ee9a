package dev.dovetail.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.marker.Generated;
import dev.dovetail.processor.declared.Access;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Identifiers;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What the classes of one generated file share: the names in use, and the warnings to suppress. */
final class SourceFile {
  private final Access access;
  private final JavaModel java;
  private final Set<String> inheritedTypes = new HashSet<>();
  private final Set<String> taken =
      new HashSet<>(
          Set.of(
              "Checks",
              "Views",
              "Mixin",
              "Objects",
              "Arrays",
              "Override",
              "Deprecated",
              "SuppressWarnings",
              "String",
              "Serializable",
              "Generated"));
  private final Map<QualifiedName, ClassName> classNames = new HashMap<>();
  private final Map<Annotations.Use, Boolean> writable = new HashMap<>();
  private final SortedSet<String> suppressed = new TreeSet<>();

  /**
   * Starts a file.
   *
   * @param extended the types that its classes extend, whose member types hide other names
   * @param mentioned the classes that it names, which generated names must not hide
   */
  SourceFile(
      Access access,
      JavaModel java,
      Collection<? extends JavaType> extended,
      Collection<JavaClass> mentioned) {
    this.access = access;
    this.java = java;
    extended.stream()
        .flatMap(type -> java.hierarchy().supertypes(type).stream())
        .map(Declared::declaration)
        .distinct()
        .forEach(
            ancestor -> inheritedTypes.addAll(ClassDeclaration.of(ancestor).memberTypeNames()));
    taken.addAll(inheritedTypes);
    mentioned.forEach(type -> taken.add(type.name().simpleNames().get(0)));
    mentioned.forEach(type -> taken.add(type.name().toString().split("\\.", -1)[0]));
    taken.addAll(Set.of("java", "dev"));
  }

  JavaModel java() {
    return java;
  }

  /**
   * Whether a variable or a type of that name would hide a class or a package that the file names.
   */
  boolean isTaken(String name) {
    return taken.contains(name);
  }

  /** Takes a name for a generated class. */
  String newClassName(String wish) {
    String name = Identifiers.fresh(wish, taken::contains);
    taken.add(name);
    return name;
  }

  ClassName className(String packageName, String simpleName) {
    return className(new QualifiedName(packageName, List.of(simpleName)));
  }

  ClassName support(String simpleName) {
    return className("dev.dovetail.runtime.support", simpleName);
  }

  ClassName runtime(String simpleName) {
    return className("dev.dovetail.runtime", simpleName);
  }

  ClassName className(QualifiedName name) {
    return classNames.computeIfAbsent(name, this::resolve);
  }

  private ClassName resolve(QualifiedName name) {
    String top = name.simpleNames().get(0);
    String[] nested = name.simpleNames().stream().skip(1).toArray(String[]::new);
    boolean hidden =
        inheritedTypes.contains(top)
            || (name.packageName().equals("java.lang") && access.hasClass(top));
    // JavaPoet shortens a name of the file's own package even when told to qualify it. It leaves a
    // class without a package alone, so the package goes into the simple name.
    return hidden && !name.packageName().isEmpty()
        ? ClassName.get("", name.packageName() + "." + top, nested)
        : ClassName.get(name.packageName(), top, nested);
  }

  boolean canWrite(Annotations.Use annotation) {
    return writable.computeIfAbsent(annotation, use -> access.obstacle(use).isEmpty());
  }

  void suppress(String warning) {
    suppressed.add(warning);
  }

  /**
   * ecj warns of a name that it does not know or need, unless "all", which javac ignores, is there.
   */
  void suppressForJavac(String warning) {
    suppressed.addAll(List.of("all", warning));
  }

  /**
   * Starts a nested class. Coverage tools look for the mark on each class, not on the outermost.
   */
  TypeSpec.Builder nestedClass(ClassName name) {
    return TypeSpec.classBuilder(name).addAnnotation(generatedMark());
  }

  TypeSpec.Builder nestedRecord(ClassName name) {
    return TypeSpec.recordBuilder(name).addAnnotation(generatedMark());
  }

  private ClassName generatedMark() {
    return className(Generated.class.getPackageName(), Generated.class.getSimpleName());
  }

  /** The finished file, suppressing only the warnings that apply to it. */
  JavaFile finish(TypeSpec.Builder type, JavaClass host) {
    type.addAnnotation(
        AnnotationSpec.builder(generatedMark())
            .addMember("value", "$S", host.name().toString())
            .build());
    if (!suppressed.isEmpty()) {
      AnnotationSpec.Builder annotation =
          AnnotationSpec.builder(className("java.lang", "SuppressWarnings"));
      suppressed.forEach(warning -> annotation.addMember("value", "$S", warning));
      type.addAnnotation(annotation.build());
    }
    return JavaFile.builder(access.packageName(), type.build())
        .addFileComment("Generated by Dovetail from $L. Do not edit.", host.name().inPackage())
        .skipJavaLangImports(true)
        .build();
  }
}
