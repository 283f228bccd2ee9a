package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import org.jspecify.annotations.Nullable;

/**
 * The generated class that a method stands in.
 *
 * @param composition how its code names the composition
 * @param inherited how its code names the implementation that it extends, such as {@code super}
 * @param firstUnmade the id of the first part that may not be made yet when its code runs
 * @param fields for a shape's class, its fields
 */
record Place(
    Declared extended,
    CodeBlock composition,
    CodeBlock inherited,
    int firstUnmade,
    Layout.@Nullable Fields fields) {
  static Place of(
      Declared extended,
      TypeNames types,
      CodeBlock composition,
      int firstUnmade,
      Layout.@Nullable Fields fields) {
    CodeBlock inherited =
        extended.is(Flag.INTERFACE)
            ? CodeBlock.of("$T.super", types.className(extended.declaration()))
            : CodeBlock.of("super");
    return new Place(extended, composition, inherited, firstUnmade, fields);
  }
}
