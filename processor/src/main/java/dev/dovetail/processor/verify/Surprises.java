package dev.dovetail.processor.verify;

import dev.dovetail.Compose;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.marker.Generated;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.ClassErrors;
import dev.dovetail.processor.explain.PartErrors;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;

/** Warns of compositions that compile, but would not do what their authors expect. */
final class Surprises {
  private final Context context;
  private final ClassPlan plan;
  private final ClassDeclaration host;

  private Surprises(Context context, ClassPlan plan) {
    this.context = context;
    this.plan = plan;
    this.host = context.host();
  }

  static void check(Context context, ClassPlan plan) {
    Surprises surprises = new Surprises(context, plan);
    for (HeldPart part : plan.objects()) {
      if (!part.tree().isHandedIn() && !(part instanceof HeldPart.Shared)) {
        surprises.checkSerialization(part);
        surprises.checkCloning(part);
      }
    }
    plan.root().entries().forEach(surprises::checkForgottenTrait);
  }

  private void checkSerialization(HeldPart part) {
    if (is(plan.extended(), "java.io.Serializable")
        && !is(part.part().type(), "java.io.Serializable")
        && part.subclass().filter(HeldPart.Subclassed::addsSerializable).isEmpty()) {
      context
          .findings()
          .warn(
              host.site(),
              ClassErrors.notSerializable(
                  host.name().simple(), part.part(), part.tree().declaration()));
    }
  }

  /** A copy holds the same parts, and a part that calls the whole keeps calling the original. */
  private void checkCloning(HeldPart part) {
    if (!is(plan.isMixin() ? plan.extended() : host.type(), "java.lang.Cloneable")) {
      return;
    }
    boolean hasState = context.hierarchy().hasState(part.tree().declaration());
    if (!hasState && !Lists.any(part.definitions(), this::reachesState)) {
      return;
    }
    Message message = ClassErrors.sharedByClones(host.name().simple(), part.part(), hasState);
    // Many classes of the JDK are Cloneable, and few who extend one mean to clone it.
    if (hasState || Lists.any(host.interfaces(), type -> is(type, "java.lang.Cloneable"))) {
      context.findings().warn(host.site(), message);
    } else {
      context.findings().remark(host.site(), message);
    }
  }

  private boolean reachesState(Definition definition) {
    return Lists.any(
        definition.body().allValues(),
        value ->
            value instanceof Value.PartObject object
                && (object.part().equals(plan.whole())
                    ? context.hierarchy().hasState(host)
                        || definition.purpose() == Definition.Purpose.SELF
                    : !Lists.any(plan.parts(), held -> held.part().equals(object.part()))));
  }

  /**
   * Handing in an object of one's own class is legal, and only the compiler sees the constructor's
   * callers.
   */
  private void checkForgottenTrait(PartEntry entry) {
    Method accessor = entry.accessor();
    if (accessor != null
        && entry.tree().nature() == PartTree.Nature.OBJECT
        && accessor.result() instanceof Declared type
        && looksLikeTrait(ClassDeclaration.of(type.declaration()))) {
      context
          .findings()
          .remark(context.siteFor(accessor), PartErrors.forgottenTrait(plan.className(), accessor));
    }
  }

  private boolean looksLikeTrait(ClassDeclaration type) {
    if (type.has(Compose.class)
        || type.has(Generated.class)
        || type.is(Flag.ENUM)
        || type.is(Flag.RECORD)) {
      return false;
    }
    return Lists.any(
            type.methods(), method -> AnnotatedWith.self(method) || AnnotatedWith.below(method))
        || (!type.is(Flag.INTERFACE) && firstWord(type).equals(firstWord(host)));
  }

  private static String firstWord(JavaClass type) {
    return type.name().packageName().split("\\.", -1)[0];
  }

  private boolean is(JavaType type, String canonicalName) {
    return context.hierarchy().isSubtype(type, context.hierarchy().named(canonicalName));
  }
}
