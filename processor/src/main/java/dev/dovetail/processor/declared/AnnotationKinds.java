package dev.dovetail.processor.declared;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType.Declared;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Sorts annotations by who reads them. */
public final class AnnotationKinds {
  /** Whose annotations speak to a compiler or the JVM about the very code that they stand on. */
  private static final Set<String> PLATFORMS =
      Set.of(
          "dev.dovetail",
          "dev.dovetail.marker",
          "java.lang",
          "java.lang.annotation",
          "jdk.internal.reflect",
          "jdk.internal.vm.annotation",
          "kotlin",
          "scala.reflect");

  private static final List<String> FRAMEWORKS =
      List.of(
          "jakarta.",
          "javax.annotation.PostConstruct",
          "javax.annotation.PreDestroy",
          "javax.annotation.Resource",
          "javax.annotation.security.",
          "javax.inject.",
          "javax.persistence.",
          "javax.transaction.",
          "javax.validation.",
          "javax.ws.",
          "javax.xml.bind.",
          "com.fasterxml.jackson.",
          "tools.jackson.",
          "com.google.gson.",
          "com.google.inject.",
          "io.micronaut.",
          "io.quarkus.",
          "org.eclipse.microprofile.",
          "org.hibernate.",
          "org.junit.",
          "org.mockito.",
          "org.springframework.",
          "org.testng.");

  private static final Set<String> NULLNESS =
      Set.of(
          "Nullable",
          "NonNull",
          "Nonnull",
          "NotNull",
          "CheckForNull",
          "NullableDecl",
          "NonNullDecl");

  /** These make a claim about a whole scope, which generated code may not live up to. */
  private static final Set<String> NULLNESS_DEFAULTS =
      Set.of(
          "NullMarked",
          "NullUnmarked",
          "NonNullByDefault",
          "ParametersAreNonnullByDefault",
          "ParametersAreNullableByDefault");

  private AnnotationKinds() {}

  /** Whether reflection sees it, and it is neither the platform's nor about nullness. */
  public static boolean isForReflection(Use use) {
    return !PLATFORMS.contains(use.type().packageName())
        && isRunTime(use)
        && !isNullness(use)
        && !NULLNESS_DEFAULTS.contains(simpleName(use));
  }

  /** One that is not on the class path may be. */
  public static boolean isRunTime(Use use) {
    return !(use.declaration() instanceof ClassDeclaration type)
        || Lists.any(
            type.annotations().uses(),
            meta ->
                meta.type().is("java.lang.annotation.Retention")
                    && meta.values().get("value") instanceof ElementValue.EnumConstant policy
                    && policy.name().equals("RUNTIME"));
  }

  public static boolean isInherited(Use use) {
    return metaAnnotations(use).has("java.lang.annotation.Inherited");
  }

  public static boolean isNullness(Use use) {
    return NULLNESS.contains(simpleName(use)) && !isConstraint(use);
  }

  /** Whether Bean Validation acts on it. */
  public static boolean isConstraint(Use use) {
    Use one = repeated(use).get(0);
    return isOf(one, "validation.Valid")
        || isOf(one, "validation.groups.ConvertGroup")
        || Lists.any(metaAnnotations(one).uses(), meta -> isOf(meta, "validation.Constraint"));
  }

  /** Whether it has that name below {@code jakarta}, or below the older {@code javax}. */
  public static boolean isOf(Use use, String name) {
    return use.type().is("jakarta." + name) || use.type().is("javax." + name);
  }

  public static boolean isInjection(Use use) {
    return isOf(use, "inject.Inject")
        || use.type().is("com.google.inject.Inject")
        || use.type().is("org.springframework.beans.factory.annotation.Autowired");
  }

  /** Whether its framework applies it to the overrides of a method too. */
  public static boolean reachesOverrides(Use use) {
    return isConstraint(use)
        || (!isInjection(use)
            && use.type()
                .toString()
                .matches("(org\\.springframework|.*\\.jackson|(jakarta|javax)\\.ws)\\..*"));
  }

  /** Whether a known framework acts on it: it is the framework's own, or is composed of such. */
  public static boolean isOfFramework(Use use) {
    return isForReflection(use) && comesFrom(FRAMEWORKS, repeated(use).get(0), new HashSet<>());
  }

  public static boolean isOfJunit(Use use) {
    return isForReflection(use) && comesFrom(List.of("org.junit."), use, new HashSet<>());
  }

  private static boolean comesFrom(List<String> prefixes, Use use, Set<JavaClass> seen) {
    return seen.add(use.declaration())
        && (Lists.any(prefixes, use.type().toString()::startsWith)
            || Lists.any(
                metaAnnotations(use).uses(),
                meta -> isForReflection(meta) && comesFrom(prefixes, meta, seen)));
  }

  /** The annotations that a container of repeated ones holds; any other stands for itself. */
  public static List<Use> repeated(Use use) {
    ElementValue container = new ElementValue.ClassLiteral(Declared.raw(use.declaration()));
    return use.values().get("value") instanceof ElementValue.Several several
            && !several.children().isEmpty()
            && several.children().stream()
                .allMatch(
                    child ->
                        child instanceof Use held
                            && Lists.any(
                                metaAnnotations(held).uses(),
                                meta ->
                                    meta.type().is("java.lang.annotation.Repeatable")
                                        && meta.values().containsValue(container)))
        ? Lists.map(several.children(), Use.class::cast)
        : List.of(use);
  }

  /** Whether one of these has the other's type, repeated or not. */
  public static boolean hasTypeOf(Annotations these, Use other) {
    return Lists.any(
        these.uses(),
        use ->
            use.declaration().equals(other.declaration())
                || repeated(use).get(0).declaration().equals(repeated(other).get(0).declaration()));
  }

  /** The annotations, less those whose place is taken. Nullness is said once. */
  public static Annotations minus(Annotations annotations, Annotations taken) {
    return annotations.filter(
        use ->
            !hasTypeOf(taken, use)
                && !(isNullness(use) && Lists.any(taken.uses(), AnnotationKinds::isNullness)));
  }

  /** The first ones, and those of the others whose place they do not take. */
  public static Annotations join(Annotations first, Annotations others) {
    return others.isEmpty()
        ? first
        : new Annotations(Lists.concat(first.uses(), minus(others, first).uses()));
  }

  /** The name of one that is not on the class path is known only as a whole. */
  public static String simpleName(Use use) {
    String name = use.type().simple();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static Annotations metaAnnotations(Use use) {
    return use.declaration() instanceof ClassDeclaration type
        ? type.annotations()
        : Annotations.NONE;
  }
}
