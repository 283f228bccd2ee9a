package dev.dovetail.examples.lox.classes;

import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.RunError;
import org.jspecify.annotations.Nullable;

/** What a name means in one class: perhaps a method, and a field once any instance has set it. */
public final class Member {
  private static final int NO_FIELD = Integer.MAX_VALUE;

  private final LoxClass owner;
  private final @Nullable Method method;
  private int field = NO_FIELD;

  Member(LoxClass owner, @Nullable Method method) {
    this.owner = owner;
    this.method = method;
  }

  LoxClass owner() {
    return owner;
  }

  @Nullable Object fieldOf(Instance instance) {
    return instance.field(field);
  }

  void setField(Instance instance, Object value) {
    if (field == NO_FIELD) {
      field = owner.addField();
    }
    instance.setField(field, value);
  }

  /** The method, bound to a receiver. */
  public Object bind(Object receiver, Name name) {
    return method(name).bind(receiver);
  }

  Method method(Name name) {
    if (method == null) {
      throw new RunError(name.line(), "No property '" + name.text() + "' is defined.");
    }
    return method;
  }
}
