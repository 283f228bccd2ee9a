package dev.dovetail.examples.lox.classes;

import dev.dovetail.examples.lox.core.Name;
import dev.dovetail.examples.lox.core.RunError;
import dev.dovetail.examples.lox.core.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An object. Its class numbers the fields, and one that this object has not set is null. */
final class Instance {
  private final LoxClass type;
  private @Nullable Object[] fields;

  Instance(LoxClass type) {
    this.type = type;
    this.fields = new Object[type.fieldCount()];
  }

  static Instance of(Object value, Name property) {
    if (value instanceof Instance instance) {
      return instance;
    }
    throw new RunError(
        property.line(),
        "Only an instance has properties, and this is " + Values.describe(value) + ".");
  }

  LoxClass type() {
    return type;
  }

  @Nullable Object field(int index) {
    return index < fields.length ? fields[index] : null;
  }

  void setField(int index, Object value) {
    if (index >= fields.length) {
      fields = Arrays.copyOf(fields, type.fieldCount());
    }
    fields[index] = value;
  }

  @Override
  public String toString() {
    return type + " instance";
  }
}
