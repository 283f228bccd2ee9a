package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.processor.model.Nodes;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes the class of a node, of merged results, or of a view. */
final class DerivedClassWriter {
  private final Layout layout;
  private final int id;
  private final DerivedClass derived;
  private final Layout.Fields fields;
  private final TypeNames types;
  private final TypeSpec.Builder type;
  private final MethodSpec.Builder constructor = MethodSpec.constructorBuilder();

  private DerivedClassWriter(Layout layout, int id, TypeNames outer) {
    this.layout = layout;
    this.id = id;
    this.derived = layout.plan().derivedClasses().get(id);
    this.fields = layout.fields(id);
    this.types = outer.declaring(derived.typeParameters());
    this.type =
        outer
            .file()
            .nestedClass(layout.derivedName(id))
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC);
  }

  static TypeSpec write(Layout layout, int id, TypeNames outer) {
    return new DerivedClassWriter(layout, id, outer).write();
  }

  private TypeSpec write() {
    type.addTypeVariables(types.declarations(layout.inheritedVariables(id)))
        .addTypeVariables(types.declarations(derived.typeParameters()));
    Optional<NodeFamily> family = layout.familyOf(id);
    if (family.isPresent()) {
      type.superclass(layout.baseClass(family.get()));
    } else if (layout.isNode(id)) {
      NodeWriter.extendSupport(type, derived.type(), types);
    } else {
      types.extend(type, derived.type());
    }
    if (new Lints(types.file()).isSerializable(derived.type())) {
      new Lints(types.file()).lacksSerialVersion(derived.type());
    }
    family.ifPresent(
        found -> new NodeBaseClass(layout, found, types).addToNode(id, type, constructor));
    if (layout.needsComposition(id)) {
      hold(
          types.applied(layout.composition(), Substitution.uses(layout.plan().variables())),
          fields.composition());
    }
    for (int i = 0; i < derived.captured().size(); i++) {
      hold(types.of(derived.captured().get(i).type()), fields.captured().get(i));
    }
    for (int i = 0; i < derived.held().size(); i++) {
      hold(types.plain(derived.held().get(i)), fields.held().get(i));
    }
    EnclosingClass inside = EnclosingClass.ofDerived(layout, id, types, CodeBlock.of("this"));
    layout
        .plan()
        .nodes()
        .tree(id)
        .ifPresent(
            tree -> constructor.addStatement("setTag$$($L)", Nodes.tagOf(tree.constructor())));
    new NodeState(layout, id, inside, types).addTo(type, constructor);
    MethodSpec made = constructor.build();
    if (!made.code().isEmpty()) {
      type.addMethod(made);
    }
    if (layout.isCarrier(id)) {
      type.addMethod(SharedParts.factory(layout, id, made.parameters(), types));
    } else {
      type.addModifiers(Modifier.FINAL);
    }
    List<Method> matched = family.map(NodeFamily::matched).orElse(List.of());
    MethodWriter.addAll(
        type,
        layout,
        inside,
        types,
        Lists.filter(
            derived.methods(), method -> method.isHelper() || !matched.contains(method.goal())));

    if (layout.isNode(id)) {
      new NodeWriter(layout, id, types, type).write();
    }
    return type.build();
  }

  private void hold(TypeName fieldType, String name) {
    type.addField(fieldType, name, Modifier.PRIVATE, Modifier.FINAL);
    constructor.addParameter(fieldType, name).addStatement("this.$1N = $1N", name);
  }
}
