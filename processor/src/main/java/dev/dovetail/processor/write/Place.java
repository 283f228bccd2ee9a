package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import org.jspecify.annotations.Nullable;

/**
 * The generated class that a method stands in.
 *
 * @param composition how its code names the composition
 * @param inherited how its code names the implementation that it extends, such as {@code super}
 * @param fields for a shape's class, its fields
 */
record Place(
    Declared extended, CodeBlock composition, CodeBlock inherited, Layout.@Nullable Fields fields) {
  static Place of(
      Declared extended, TypeNames types, CodeBlock composition, Layout.@Nullable Fields fields) {
    CodeBlock inherited =
        extended.is(Flag.INTERFACE)
            ? CodeBlock.of("$T.super", types.className(extended.declaration()))
            : CodeBlock.of("super");
    return new Place(extended, composition, inherited, fields);
  }

  void extend(TypeSpec.Builder type, TypeNames types) {
    if (extended.is(Flag.INTERFACE)) {
      type.addSuperinterface(types.plain(extended));
    } else {
      type.superclass(types.plain(extended));
    }
  }
}
