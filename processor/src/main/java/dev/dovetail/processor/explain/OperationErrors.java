package dev.dovetail.processor.explain;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Spelling;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.ClassDeclaration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** An operation does not fit its interface or its signatures. */
public final class OperationErrors {
  private OperationErrors() {}

  public static Message overNoSignature(String name, JavaType listed) {
    return Message.of(
        Code.DECLARATION,
        "the operation %s is over %s, which is no signature".formatted(name, listed),
        "Mark the interface of constructors with @Signature.");
  }

  public static Message overNothing(String name) {
    return Message.of(
        Code.DECLARATION,
        "the operation " + name + " is over no signature",
        "Name one, such as: over = Num.class");
  }

  public static Message severalSorts(String name, List<String> returned) {
    return Message.of(
        Code.DECLARATION,
        "the constructors that %s is over return the sorts %s"
            .formatted(name, String.join(", ", returned)),
        "Say which one it covers: sort = \"" + returned.get(0) + "\"");
  }

  public static Message unknownSort(String name, String sort, List<String> returned) {
    return Message.of(
        Code.DECLARATION,
        "no constructor that %s is over returns the sort \"%s\"".formatted(name, sort),
        Spelling.nearest(sort, returned)
            .map(s -> "Did you mean sort = \"" + s + "\"?")
            .orElse("Remove it."));
  }

  public static Message swapped(ClassDeclaration type, JavaType named, List<JavaType> over) {
    return Message.of(
        Code.DECLARATION,
        "the operation %s is of the signature %s, and over %s, which is no signature"
            .formatted(type.name().simple(), named, over.get(0)),
        "Swap them: of = %s.class, over = %s.class".formatted(over.get(0), named));
  }

  public static Message ofNoInterface(ClassDeclaration type, JavaType of) {
    return Message.of(
        Code.DECLARATION,
        "the operation %s is of %s, which is %s"
            .formatted(
                type.name().simple(),
                of,
                of instanceof Declared found && found.is(Flag.SEALED) ? "sealed" : "no interface"),
        "Name an interface with one abstract method, such as: interface Eval { int eval(); }");
  }

  public static Message notOneMethod(ClassDeclaration type, Declared of, List<Method> declared) {
    return Message.of(
        Code.DECLARATION,
        "the operation %s is of %s, which declares %s"
            .formatted(
                type.name().simple(),
                of,
                declared.isEmpty()
                    ? "no abstract method"
                    : "several abstract methods: "
                        + declared.stream().map(Method::head).collect(joining(", "))),
        "Give each operation an interface with one abstract method, and let the sort extend"
            + " them all.");
  }

  public static Message severalOtherwise(String name) {
    return Message.of(
        Code.DECLARATION,
        name + " has more than one @Otherwise method",
        "Keep one, and turn the others into cases.");
  }

  public static Message otherwiseParameters(Method method, Method operation, String declaration) {
    return Message.of(
        Code.DECLARATION,
        "@Otherwise "
            + method.head()
            + " must take the parameters of "
            + operation.head()
            + ", after an optional @Self",
        "Declare it as: " + declaration);
  }

  public static Message helperIsNoCase(String name, Method helper, Method otherwise) {
    return Message.of(
        Code.DECLARATION,
        "%s in %s is %s, so it is no case, and %s runs in its place"
            .formatted(helper.head(), name, LikelyMistakes.modifierOf(helper), otherwise.head()),
        "Remove " + LikelyMistakes.modifierOf(helper) + ", or give the helper another name.");
  }

  public static Message caseParameters(
      String name, Method method, List<Method> named, Method operation, String wanted) {
    return Message.of(
        Code.DECLARATION,
        "the case %s of %s must take the parameters of %s, then those of %s"
            .formatted(
                method.head(),
                name,
                named.stream().map(Method::head).collect(joining(" or ")),
                operation.head()),
        "Make it private if it is a helper, or declare it as: " + wanted);
  }

  public static Message noCase(String name, Method method, Optional<String> nearest) {
    return Message.of(
        Code.DECLARATION,
        "%s in %s is no case: no constructor that it covers is named %s"
            .formatted(method.head(), name, method.name()),
        nearest.map(other -> "Did you mean " + other + "? ").orElse("")
            + "A helper must be private or static.");
  }

  public static Message caseResult(
      String name, Method method, Declared of, Method operation, String declaration) {
    return Message.of(
        Code.DECLARATION,
        "the case %s of %s does not give %s's %s".formatted(method, name, of, operation),
        "Declare it as: " + declaration);
  }

  /**
   * Constructors that nothing covers.
   *
   * @param wanted spells the case that a constructor needs
   * @param helperLike finds the helper that would be that case but for its modifier
   */
  public static Message uncovered(
      String name,
      List<Method> constructors,
      Function<Method, String> wanted,
      Function<Method, Optional<Method>> helperLike) {
    return Message.of(
        Code.MISSING,
        name + " has no case for " + constructors.stream().map(Method::head).collect(joining(", ")),
        constructors.stream()
            .map(
                c ->
                    "  "
                        + wanted.apply(c)
                        + " { ... }"
                        + helperLike
                            .apply(c)
                            .map(
                                h ->
                                    " // remove "
                                        + LikelyMistakes.modifierOf(h)
                                        + " from the one that you have")
                            .orElse(""))
            .collect(joining("\n", "Add, or cover with one @Otherwise method:\n", "")));
  }
}
