package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.merge.Part;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The generated class that a method stands in.
 *
 * @param composition how its code names the composition
 * @param inherited how its code names the implementation that it extends, such as {@code super}
 * @param firstUnmade the id of the first part that may not be made yet when its code runs
 * @param object how its code names the object of the class, also from an anonymous class
 * @param captured for a node, how its code names the constructor's arguments
 * @param held for a derived class, how its code names the results that it holds
 * @param nodeId for a node, the id of its derived class
 * @param linked for a layer, the parts below it that it holds in fields of its own
 */
record EnclosingClass(
    Declared extended,
    CodeBlock composition,
    CodeBlock inherited,
    int firstUnmade,
    CodeBlock object,
    List<CodeBlock> captured,
    List<CodeBlock> held,
    Optional<Integer> nodeId,
    Set<Part> linked) {

  private static final CodeBlock THIS = CodeBlock.of("this");

  /** The composition's own class, or the subclass of a trait. */
  static EnclosingClass of(
      Declared extended, TypeNames types, CodeBlock composition, int firstUnmade) {
    return new EnclosingClass(
        extended,
        composition,
        inherited(extended, types),
        firstUnmade,
        CodeBlock.of("this"),
        List.of(),
        List.of(),
        Optional.empty(),
        Set.of());
  }

  EnclosingClass linking(Set<Part> parts) {
    return new EnclosingClass(
        extended, composition, inherited, firstUnmade, object, captured, held, nodeId, parts);
  }

  /** Whether this is the generated class of the composition itself. */
  boolean isWhole() {
    return composition.equals(THIS);
  }

  /** The derived class, whose fields are read through {@code object}. */
  static EnclosingClass ofDerived(Layout layout, int id, TypeNames types, CodeBlock object) {
    Declared type = layout.plan().derivedClasses().get(id).type();
    Layout.Fields fields = layout.fields(id);
    Function<String, CodeBlock> read = field -> CodeBlock.of("$L.$N", object, field);
    return new EnclosingClass(
        type,
        read.apply(fields.composition()),
        layout.familyOf(id).isPresent() ? CodeBlock.of("super") : inherited(type, types),
        layout.firstExposed(),
        object.toString().equals("this") ? CodeBlock.of("$T.this", layout.derivedName(id)) : object,
        Lists.map(fields.captured(), read),
        Lists.map(fields.held(), read),
        layout.isNode(id) ? Optional.of(id) : Optional.empty(),
        Set.of());
  }

  private static CodeBlock inherited(Declared extended, TypeNames types) {
    return extended.is(Flag.INTERFACE)
        ? CodeBlock.of("$T.super", types.className(extended.declaration()))
        : CodeBlock.of("super");
  }
}
