package dev.dovetail.processor.explain;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.AnnotatedMember;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Identifiers;
import java.util.List;
import java.util.stream.Collectors;

/** Says why a framework will not see an annotation of a trait, and where it would. */
public final class AnnotationWarnings {
  private AnnotationWarnings() {}

  public static String place(Part part, Method method) {
    return method.name().equals("<init>")
        ? "the constructor of " + part.name()
        : part.name() + "." + method.head();
  }

  public static Message onClass(Use use, Part trait, ClassDeclaration host) {
    String fix =
        AnnotationKinds.isOf(use, "persistence.MappedSuperclass")
            ? "Put @MappedSuperclass on every listed trait, and let "
                + simple(host)
                + " extend its generated class."
            : "Put it on "
                + simple(host)
                + ", or on the methods of "
                + trait.name()
                + " that it is meant for.";
    return warning(
        List.of(use), "the class " + trait.name(), "has no effect on " + simple(host), fix);
  }

  public static Message onConstructor(Use use, Part trait, ClassDeclaration host) {
    return warning(
        List.of(use),
        "the constructor of " + trait.name(),
        "has no effect on " + simple(host),
        "Put it on a constructor of "
            + simple(host)
            + ", as a class that extends its generated class.");
  }

  public static Message onMember(
      List<Use> uses, Part trait, AnnotatedMember member, ClassDeclaration host) {
    String kind =
        (member.isStatic() ? "static " : member.isField() ? "" : "private ")
            + (member.isField() ? "field " : "method ");
    String property = Identifiers.capitalized(member.name());
    String fix;
    if (member.isStatic()) {
      fix = "Move " + member.name() + " to " + simple(host) + ".";
    } else if (!member.isField()) {
      fix = "Make " + member.name() + " public, and a method of " + simple(host) + ".";
    } else if (Lists.any(
        uses,
        use ->
            AnnotationKinds.isInjection(use)
                || AnnotationKinds.simpleName(use).matches("Value|Resource|PersistenceContext"))) {
      fix =
          "Take "
              + member.name()
              + " as a constructor parameter, or annotate a setter, set"
              + property
              + ".";
    } else {
      fix =
          "Annotate a getter, get"
              + property
              + "(), in place of the field, or move the field to "
              + simple(host)
              + ".";
    }
    return warning(
        uses,
        "the " + kind + trait.name() + "." + member.name(),
        "has no effect on " + simple(host),
        fix);
  }

  public static Message onHidden(
      List<Use> uses, Part trait, Method method, String name, ClassDeclaration host) {
    String fix =
        !host.access().canOverride(method)
            ? "Make " + method.name() + " public."
            : "Declare it in "
                + simple(host)
                + ": "
                + (host.is(Flag.INTERFACE) ? "" : "abstract ")
                + method.declaration(name)
                + ";";
    return warning(
        uses,
        place(trait, method),
        "has no effect, as " + simple(host) + " does not have that method",
        fix);
  }

  public static Message onCase(List<Use> uses, Part operation, Method method) {
    return warning(
        uses,
        place(operation, method),
        "has no effect, as nodes carry no annotations",
        "Put it on the method of the operation's interface.");
  }

  public static Message onReplaced(List<Use> uses, Part trait, Method method, Method found) {
    if (method.is(Flag.ABSTRACT)) {
      return warning(
          uses,
          place(trait, method),
          "has no effect, as that method is only a requirement",
          "Put it on the " + found.head() + " that meets the requirement.");
    }
    String other = simple(found.owner()) + "." + found.head();
    return warning(
        uses,
        place(trait, method),
        "has no effect, as " + other + " takes its place",
        "Put it on " + other + ".");
  }

  public static Message onOverridden(List<Use> uses, Method overridden, Part trait, Method method) {
    return warning(
        uses,
        simple(overridden.owner()) + "." + overridden.head(),
        "has no effect, as the whole is no " + simple(overridden.owner()),
        "Put it on " + place(trait, method) + ", which overrides that method.");
  }

  public static Message notMapped(ClassDeclaration entity) {
    return warning(
        "JPA ignores the traits of the entity "
            + simple(entity)
            + ", as its generated class is no @MappedSuperclass",
        "Put @MappedSuperclass on every listed trait.");
  }

  public static Message fieldNotMapped(
      List<Use> uses, ClassDeclaration entity, AnnotatedMember field) {
    return warning(
        uses,
        "the field " + simple(entity) + "." + field.name(),
        "is not read: a trait has @Id on a getter, so JPA maps getters",
        "Put @Access(AccessType.FIELD) on " + simple(entity) + ".");
  }

  public static Message constraintOnOverride(
      Use use, Part trait, Method method, int parameter, Method overridden) {
    return warning(
        List.of(use),
        "a parameter of " + place(trait, method),
        "is not checked: Bean Validation forbids it on a method that overrides another",
        "Put it on the parameter "
            + overridden.parameters().get(parameter).name()
            + " of "
            + simple(overridden.owner())
            + "."
            + overridden.head()
            + ".");
  }

  public static Message cannotBeWritten(Use use, String place, String obstacle) {
    return warning(
        List.of(use),
        place,
        "cannot be carried onto the generated class: " + obstacle,
        "Let the annotation name only public types that are on the class path, and not generated ones.");
  }

  private static Message warning(List<Use> uses, String place, String what, String fix) {
    String names =
        uses.stream()
            .map(use -> "@" + AnnotationKinds.simpleName(AnnotationKinds.repeated(use).get(0)))
            .distinct()
            .collect(Collectors.joining(" "));
    return warning(names + " on " + place + " " + what, fix);
  }

  private static Message warning(String headline, String fix) {
    return Message.of(
        Code.DECLARATION,
        headline,
        fix + "\nIf this is meant, add @SuppressWarnings(\"dovetail\") here.");
  }

  private static String simple(JavaClass type) {
    return type.name().simple();
  }
}
