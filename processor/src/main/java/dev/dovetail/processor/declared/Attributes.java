package dev.dovetail.processor.declared;

import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Primitive;
import java.util.List;
import java.util.Optional;

/** The values written in one annotation. What is not written is empty or false. */
public interface Attributes {
  /** Whether the attribute is there, even if its value is not resolved yet. */
  boolean isWritten(String name);

  boolean isSet(String name);

  List<String> strings(String name);

  /** The name of an enum constant. */
  Optional<String> constant(String name);

  /** Class literals. */
  List<JavaType> types(String name);

  List<Attributes> nested(String name);

  /** A single class literal, unless it is {@code void.class}, which stands for none. */
  default Optional<JavaType> type(String name) {
    return types(name).stream().filter(type -> !type.equals(Primitive.VOID)).findFirst();
  }
}
