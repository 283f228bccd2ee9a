package dev.dovetail.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.StoredValue;
import java.util.ArrayList;
import java.util.List;

/** Writes the stored values of a node: their fields, first values and accessors. */
final class NodeState {
  private final List<StoredValue> values;
  private final StoredFields fields;
  private final EnclosingClass inside;
  private final boolean isTree;
  private final TypeNames types;

  NodeState(Layout layout, int id, EnclosingClass inside, TypeNames types) {
    this.values = layout.plan().nodes().storedIn(id);
    this.inside = inside;
    this.isTree = layout.plan().nodes().tree(id).isPresent();
    this.types = types;
    Layout.Fields others = layout.fields(id);
    Locals names =
        new Locals(
            types.file(),
            Lists.concat(
                Lists.concat(others.captured(), others.held()), List.of(others.composition())));
    this.fields =
        new StoredFields(
            types.file(), values, Lists.map(values, StoredValue::name), false, names::take);
  }

  /** Adds to the class, and to its constructor once that has set the other fields. */
  void addTo(TypeSpec.Builder type, MethodSpec.Builder constructor) {
    if (values.isEmpty()) {
      return;
    }
    fields.addTo(type, inside.extended(), types, isTree);
    constructor.addCode(fields.initializers(StoredValue.Start.BODY, this::firstValue));
    for (int i = 0; i < values.size(); i++) {
      addAccessors(type, i);
    }
    if (isTree) {
      constructor.addStatement("born$$()");
      addHandOver(type);
    }
  }

  private CodeBlock firstValue(int position) {
    Method getter = values.get(position).getter();
    types.use(getter.flags());
    return CodeBlock.of("$L.$N()", inside.inherited(), getter.name());
  }

  private void addAccessors(TypeSpec.Builder type, int position) {
    CodeBlock self = CodeBlock.of("this");
    Method getter = values.get(position).getter();
    type.addMethod(
        Signatures.overriding(getter, types)
            .builder()
            .addStatement("return $L", fields.variable(position, self, getter.head()))
            .build());
    Method setter = values.get(position).setter();
    if (setter != null) {
      Signatures.Head head = Signatures.overriding(setter, types);
      type.addMethod(
          head.builder()
              .addStatement(
                  "$L = $N",
                  fields.variable(position, self, setter.head()),
                  head.parameters().get(0))
              .build());
    }
  }

  /**
   * A node that a rewrite makes anew may be of another class, so the values pass through an array.
   */
  private void addHandOver(TypeSpec.Builder type) {
    SourceFile file = types.file();
    ClassName object = file.className("java.lang", "Object");
    String given = new Locals(file, List.of()).take("values");
    MethodSpec.Builder restore =
        NodeWriter.hook(file, "restore$", TypeName.VOID)
            .addParameter(ArrayTypeName.of(object), given);
    List<CodeBlock> read = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      read.add(CodeBlock.of("this.$N", fields.name(i)));
      restore.addStatement(
          "$L = $L",
          read.get(i),
          types.fromObject(values.get(i).type(), CodeBlock.of("$N[$L]", given, i)));
    }
    type.addMethod(
            NodeWriter.hook(file, "stored$", ArrayTypeName.of(object))
                .addStatement("return new $T[] {$L}", object, CodeBlock.join(read, ",$W"))
                .build())
        .addMethod(restore.build());
  }
}
