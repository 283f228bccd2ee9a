package dev.dovetail.processor.plan;

import dev.dovetail.Compose;
import dev.dovetail.Intersection;
import dev.dovetail.Operation;
import dev.dovetail.Signature;
import dev.dovetail.Trait;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.merge.IntersectionCheck;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.read.Site;
import java.util.List;
import java.util.Optional;

/** Checks that each annotation stands where it can. Each check tells whether the class passed. */
final class Declarations {
  private final Context context;
  private final Findings findings;

  Declarations(Context context) {
    this.context = context;
    this.findings = context.findings();
  }

  static boolean isTrait(MirrorClass type) {
    return type.has(Trait.class) || type.has(Operation.class);
  }

  /** Checks what the class declares, apart from any merge. */
  void check(MirrorClass type) {
    checkMethods(type);
    if (type.has(Compose.class)) {
      canCompose(type);
    }
    if (isTrait(type) && canBeTrait(type, type.site())) {
      constructorOf(type.type(), type.site());
    }
    if (type.has(Signature.class)) {
      isSignature(type);
    }
    if (type.has(Intersection.class) && !type.is(Flag.RECORD)) {
      findings.misuse(
          type.site(),
          "@Intersection goes on a record, and " + type.name().simple() + " is none",
          "Declare it as: @Intersection record "
              + type.name().simple()
              + "(int value, String text) {}");
    } else if (type.has(Intersection.class)) {
      new IntersectionCheck(context.calculus())
          .of(type.type())
          .forEach(message -> findings.add(type.site(), message));
    }
  }

  void checkMethods(MirrorClass type) {
    for (Method method : type.misplacedMethods()) {
      findings.misuse(
          method,
          method.head() + " is private or static, so Dovetail's annotations do not apply to it",
          "Remove the modifier, or the annotation.");
    }
    for (Method method : type.constructors()) {
      if (Lists.any(method.parameters(), Marks::isSelf)) {
        findings.misuse(
            method,
            "@Self cannot mark a parameter of " + type.name().simple() + "'s constructor",
            "Declare a method in its place: @Self abstract T self();");
      }
    }
    for (Method method : type.methods()) {
      if (Marks.isPart(method) && !type.has(Compose.class)) {
        findings.misuse(
            method,
            "@Part "
                + method.head()
                + " stands in "
                + type.name().simple()
                + ", which is no composition",
            "Mark " + type.name().simple() + " with @Compose.");
      } else if (Marks.isPart(method) && Marks.isSelf(method)) {
        findings.misuse(
            method, method.head() + " is marked both @Part and @Self", "Keep one of them.");
      } else if (Marks.isPart(method) || Marks.isSelf(method)) {
        isAccessor(method);
      }
      boolean ofOperation =
          Marks.isOtherwise(method) || Lists.any(method.parameters(), Marks::isSelf);
      if (ofOperation && !type.has(Operation.class)) {
        findings.misuse(
            method,
            "%s has %s, which only an operation's case can have"
                .formatted(
                    method.head(), Marks.isOtherwise(method) ? "@Otherwise" : "a @Self parameter"),
            "Mark "
                + type.name().simple()
                + " with @Operation(of = ..., over = ...), or remove the annotation.");
      } else if (method.parameters().stream().skip(1).anyMatch(Marks::isSelf)) {
        findings.misuse(
            method,
            "@Self marks a later parameter of " + method.head(),
            "Make the node the first parameter.");
      }
    }
  }

  /** A {@code @Part} or {@code @Self} method only names a type. */
  boolean isAccessor(Method method) {
    String mark = Marks.isPart(method) ? "@Part" : "@Self";
    String fault;
    if (!method.is(Flag.ABSTRACT)) {
      fault = "has a body";
    } else if (method.arity() > 0) {
      fault = "has parameters";
    } else if (!method.typeParameters().isEmpty()) {
      fault = "has type parameters";
    } else if (method.result() instanceof Primitive || method.result() instanceof Array) {
      fault = "returns " + method.result() + ", which is no class or interface";
    } else if (method.isObjectMethod()) {
      fault = "is a method of Object";
    } else {
      return true;
    }
    String type = method.result() instanceof Declared ? method.result().toString() : "T";
    findings.misuse(
        method,
        mark + " " + method.head() + " " + fault,
        "Declare it as: %s abstract %s %s();".formatted(mark, type, method.name()));
    return false;
  }

  boolean canCompose(MirrorClass type) {
    String name = type.name().simple();
    if (type.isAnnotationType()
        || type.is(Flag.ENUM)
        || !(type.is(Flag.INTERFACE) || type.is(Flag.ABSTRACT))) {
      findings.misuse(
          type.site(),
          "@Compose goes on an interface or an abstract class, and " + name + " is neither",
          "Declare it as: @Compose abstract class " + name);
    } else if (type.is(Flag.SEALED)) {
      findings.misuse(
          type.site(),
          name + " is sealed, so no generated class can extend it",
          "Remove sealed and permits.");
    } else if (type.has(Operation.class)) {
      findings.misuse(
          type.site(),
          name + " is marked both @Compose and @Operation",
          "To bundle operations, write @Trait @Compose({...}) on a class of its own.");
    } else {
      return standsAlone(type, type.site());
    }
    return false;
  }

  boolean canBeTrait(MirrorClass type, Site site) {
    String name = type.name().simple();
    if (type.is(Flag.ENUM) || type.isAnnotationType()) {
      findings.misuse(
          site,
          "%s is %s, and a trait is a class or an interface"
              .formatted(name, type.is(Flag.ENUM) ? "an enum" : "an annotation type"),
          "Hand a value of it in as an object: @Part abstract " + name + " value();");
    } else if (type.is(Flag.SEALED) && (type.is(Flag.ABSTRACT) || type.is(Flag.INTERFACE))) {
      findings.misuse(
          site,
          "the trait " + name + " is sealed, so no generated class can extend it",
          "Remove sealed and permits, or use one of its subclasses.");
    } else {
      return standsAlone(type, site);
    }
    return false;
  }

  private boolean standsAlone(MirrorClass type, Site site) {
    String name = type.name().simple();
    Optional<MirrorClass> hidden =
        type.outward().stream().filter(outer -> outer.is(Flag.PRIVATE)).findFirst();
    if (type.isInner()) {
      findings.misuse(
          site,
          name + " is an inner class, which needs an enclosing instance",
          "Declare " + name + " static.");
    } else if (hidden.isPresent()) {
      findings.add(
          site,
          Message.of(
              Code.INACCESSIBLE,
              "generated code cannot reach "
                  + name
                  + (hidden.get().equals(type) ? ", which" : ": " + hidden.get().name().simple())
                  + " is private",
              "Remove private from " + hidden.get().name().simple() + "."));
    } else {
      return true;
    }
    return false;
  }

  /** The constructor that generated code calls. An interface has one that takes nothing. */
  Optional<Method> constructorOf(Declared type, Site site) {
    MirrorClass declaration = MirrorClass.of(type.declaration());
    List<Method> open =
        declaration.is(Flag.INTERFACE)
            ? MirrorClass.of(context.hierarchy().object().declaration()).constructors()
            : Lists.filter(declaration.constructors(), c -> !c.is(Flag.PRIVATE));
    Optional<Method> chosen =
        open.stream().filter(c -> open.size() == 1 || c.arity() == 0).findFirst();
    String name = declaration.name().simple();
    if (chosen.isEmpty()) {
      findings.misuse(
          site,
          open.isEmpty()
              ? name + " has only private constructors"
              : name + " has several constructors, and none without parameters",
          open.isEmpty()
              ? "Remove private from one of them."
              : "Make all but one private, or add: " + name + "() { ... }");
    }
    return chosen.map(c -> type.isRaw() ? Members.erased(c) : Substitution.of(type).apply(c));
  }

  boolean isSignature(MirrorClass type) {
    String name = type.name().simple();
    if (!type.is(Flag.INTERFACE) || type.type().arguments().isEmpty()) {
      findings.misuse(
          type.site(),
          "@Signature goes on an interface with a type parameter for each sort, and "
              + name
              + " is none",
          "Declare it as: @Signature interface " + name + "<E> { E lit(int value); }");
      return false;
    }
    List<JavaType> sorts = type.type().arguments();
    List<Method> strays =
        Lists.filter(constructors(type), method -> !sorts.contains(method.result()));
    for (Method stray : strays) {
      findings.misuse(
          stray.owner().equals(type) ? type.site(stray) : type.site(),
          "the constructor %s of the signature %s returns %s, which is no sort"
              .formatted(stray.head(), name, stray.result()),
          "Give it a default body, or declare it as: "
              + stray.with(sorts.get(0), stray.thrown()).declaration(stray.name())
              + ";");
    }
    return strays.isEmpty();
  }

  List<Method> constructors(MirrorClass signature) {
    return Lists.filter(context.members(signature.type()), Method::needsBody);
  }
}
