package dev.dovetail.processor.validate;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.explain.StoredErrors;
import dev.dovetail.processor.model.Context;
import java.util.Optional;

/** Checks that {@code @Stored} marks getters, and that their setters fit. */
public final class StoredDeclarations {
  private StoredDeclarations() {}

  /** Checks what the class declares, and the setters that it declares or inherits. */
  public static void check(Context context, JavaClass type) {
    for (Method method : Lists.filter(type.methods(), StoredValue::marks)) {
      fault(method).ifPresent(message -> context.findings().add(method, message));
    }
    JavaModel java = context.calculus().java();
    for (StoredValue value :
        Lists.filter(StoredValue.of(java, type.type()), found -> found.setter() == null)) {
      StoredValue.wouldSet(java, type.type(), value.getter())
          .forEach(
              setter ->
                  context
                      .findings()
                      .add(setter, StoredErrors.setterOfAnotherType(value.getter(), setter)));
    }
  }

  private static Optional<Message> fault(Method method) {
    if (method.arity() > 0) {
      return Optional.of(StoredErrors.hasParameters(method));
    } else if (method.result().equals(Primitive.VOID)) {
      return Optional.of(StoredErrors.isVoid(method));
    } else if (!method.typeParameters().isEmpty()) {
      return Optional.of(StoredErrors.isGeneric(method));
    } else if (method.isObjectMethod()) {
      return Optional.of(StoredErrors.isOfObject(method));
    } else if (AnnotatedWith.part(method) || AnnotatedWith.self(method)) {
      return Optional.of(StoredErrors.markedTwice(method));
    } else if (!method.owner().is(Flag.INTERFACE)
        || ClassDeclaration.of(method.owner()).isAnnotationType()) {
      return Optional.of(StoredErrors.outsideInterface(method));
    }
    return Optional.empty();
  }
}
