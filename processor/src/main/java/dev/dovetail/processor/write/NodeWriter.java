package dev.dovetail.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Sorts;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes what a node class has beside its fields and its operations. */
final class NodeWriter {
  private final Layout layout;
  private final int id;
  private final DerivedClass node;
  private final TypeNames types;
  private final SourceFile file;
  private final TypeSpec.Builder type;
  private final EnclosingClass inside;

  NodeWriter(Layout layout, int id, TypeNames types, TypeSpec.Builder type) {
    this.layout = layout;
    this.id = id;
    this.node = layout.plan().derivedClasses().get(id);
    this.types = types;
    this.file = types.file();
    this.type = type;
    this.inside = EnclosingClass.ofDerived(layout, id, types, CodeBlock.of("this"));
  }

  /** Lets a class be the topmost generated class of nodes of the sort. */
  static void extendSupport(TypeSpec.Builder type, Declared sort, TypeNames types) {
    SourceFile file = types.file();
    type.superclass(
        new Sorts(file.java()).isTree(sort)
            ? ParameterizedTypeName.get(file.support("TreeBase"), types.plain(sort))
            : file.support("PrintedNode"));
    types.extend(type, sort);
  }

  /** Starts a method that overrides one of the support class. */
  static MethodSpec.Builder hook(SourceFile file, String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(file.className("java.lang", "Override"))
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }

  void write() {

    if (node.isGiven("toString")) {
      type.addMethod(
          hook(file, "hasGivenToString$", TypeName.BOOLEAN).addStatement("return true").build());
    }
    layout
        .plan()
        .nodes()
        .tree(id)
        .ifPresentOrElse(
            tree -> new TreeWriter(layout, id, tree, types, type).write(),
            this::describeForPrinting);
    node.methods().stream()
        .flatMap(method -> method.body().calls().stream())
        .filter(layout::isCached)
        .distinct()
        .forEach(this::cache);
  }

  private void describeForPrinting() {
    ClassName object = file.className("java.lang", "Object");
    type.addMethod(
        hook(file, "arguments$", ArrayTypeName.of(object))
            .addStatement("return new $T[] {$L}", object, CodeBlock.join(inside.captured(), ",$W"))
            .build());
    type.addMethod(
        hook(file, "name$", file.className("java.lang", "String"))
            .addStatement("return $S", node.constructor())
            .build());
    if (!layout.plan().nodes().records().isEmpty() && !node.captured().isEmpty()) {
      type.addMethod(
          hook(file, "holders$", file.support("Holders"))
              .addStatement("return $L", NodeTables.holders(layout))
              .build());
    }
  }

  /**
   * Both fields are volatile, and the flag is written last, so a thread that sees it sees a whole
   * value.
   */
  private void cache(Call call) {
    String name = layout.cacheOf(call.part());
    String known = name + "known";
    String value = name + "value";
    JavaType result = call.method().result();
    CodeBlock run =
        new Expressions(
                layout,
                inside,
                types,
                node.constructor() + "(...)",
                List.of(),
                new Locals(file, List.of()))
            .uncached(call);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .returns(types.plain(result))
            .beginControlFlow("if (!this.$N)", known);
    call.method().thrown().forEach(thrown -> method.addException(types.of(thrown)));
    type.addField(TypeName.BOOLEAN, known, Modifier.PRIVATE, Modifier.TRANSIENT, Modifier.VOLATILE);
    if (result.equals(Primitive.VOID)) {
      method.addStatement(run).addStatement("this.$N = true", known).endControlFlow();
    } else {
      type.addField(
          types.plain(result), value, Modifier.PRIVATE, Modifier.TRANSIENT, Modifier.VOLATILE);
      method
          .addStatement("this.$N = $L", value, run)
          .addStatement("this.$N = true", known)
          .endControlFlow()
          .addStatement("return this.$N", value);
    }
    type.addMethod(method.build());
  }
}
