package dev.dovetail.processor.explain;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.model.Context;

/** The messages for what generated code needs and cannot reach. */
public final class AccessErrors {
  private AccessErrors() {}

  public static Message method(Context context, Part part, Method method) {
    boolean constructor = method.name().equals("<init>");
    String what =
        constructor ? "the constructor of " + part.name() : method.head() + " of " + part.name();
    String reach =
        method.is(Flag.PROTECTED)
            ? "protected"
            : "package-private in " + home(method.owner().name().packageName());
    return Message.of(
        Code.INACCESSIBLE,
        "%s is %s, and %s is in %s"
            .formatted(
                what, reach, context.host().name().simple(), home(context.access().packageName())),
        "Declare it public"
            + (constructor
                ? "."
                : " in " + method.owner().name().simple() + ": public " + asDeclared(method)));
  }

  private static String asDeclared(Method member) {
    Method declared = member.origin().declaration();
    return (declared.is(Flag.ABSTRACT) ? "abstract " : "") + declared.declaration(declared.name());
  }

  public static Message type(Context context, JavaClass type, String obstacle) {
    return Message.of(
        Code.INACCESSIBLE,
        "the code for %s must name %s, but %s"
            .formatted(context.host().name().simple(), type.name().simple(), obstacle),
        "Make "
            + type.name().simple()
            + " visible to "
            + home(context.access().packageName())
            + ", or compose in its own package.");
  }

  public static Message hiddenByMemberType(String name, JavaClass owner) {
    return Message.of(
        Code.INACCESSIBLE,
        "generated code must name %1$s, but inherits %2$s.%1$s, which hides a class of the unnamed package"
            .formatted(name, owner.name().inPackage()),
        "Move " + name + " to a package, or rename it.");
  }

  private static String home(String packageName) {
    return packageName.isEmpty() ? "the unnamed package" : "package " + packageName;
  }
}
