package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.Identifiers;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the base class of a {@link NodeFamily}, and what that class asks of each node. */
final class NodeBaseClass {
  private static final String TAG = "tag";

  private final Layout layout;
  private final NodeFamily family;
  private final TypeNames types;

  NodeBaseClass(Layout layout, NodeFamily family, TypeNames types) {
    this.layout = layout;
    this.family = family;
    this.types = types;
  }

  static TypeSpec write(Layout layout, NodeFamily family, TypeNames types) {
    TypeSpec.Builder type =
        types
            .file()
            .nestedClass(layout.baseClass(family))
            .addModifiers(Modifier.PRIVATE, Modifier.ABSTRACT, Modifier.STATIC);
    NodeWriter.extendSupport(type, family.sort(), types);
    new Lints(types.file()).check(family.sort(), family.matched());
    new NodeBaseClass(layout, family, types).addMembers(type);
    return type.addMethods(TreeWriter.traversalsOf(family, layout)).build();
  }

  /** Gives a member of the family its tag or its overrides. Its constructor must still be empty. */
  void addToNode(int id, TypeSpec.Builder node, MethodSpec.Builder constructor) {
    if (family.shape() == NodeFamily.Shape.SWITCH) {
      constructor.addStatement("super($L)", family.members().indexOf(id));
    } else if (family.shape() == NodeFamily.Shape.VIRTUAL) {
      for (Method goal : family.matched()) {
        Signatures.Head head = virtualHead(goal);
        head.builder().addAnnotation(types.file().className("java.lang", "Override"));
        addBody(head, goal, id, "this", new Locals(types.file(), head.parameters()), false);
        node.addMethod(head.builder().build());
      }
    }
  }

  private void addMembers(TypeSpec.Builder type) {
    if (family.shape() == NodeFamily.Shape.SWITCH) {
      type.addField(TypeName.INT, TAG, Modifier.PRIVATE, Modifier.FINAL)
          .addMethod(
              MethodSpec.constructorBuilder()
                  .addParameter(TypeName.INT, TAG)
                  .addStatement("this.$1N = $1N", TAG)
                  .build());
    }
    for (Method goal : family.matched()) {
      Signatures.Head head = Signatures.overriding(goal, types);
      head.builder()
          .addJavadoc(
              "$L\n", Provenance.ofAll(Lists.map(family.members(), id -> body(id, goal)), layout))
          .addModifiers(Modifier.FINAL);
      type.addMethods(
          switch (family.shape()) {
            case TESTS -> List.of(tests(head, goal));
            case SWITCH -> List.of(switchOnTag(head, goal));
            case VIRTUAL -> virtualCall(head, goal);
          });
    }
  }

  private MethodSpec tests(Signatures.Head head, Method goal) {
    List<Integer> members = family.members();
    for (int id : members.subList(0, members.size() - 1)) {
      Locals locals = new Locals(types.file(), head.parameters());
      String node = locals.take("node");
      head.builder()
          .beginControlFlow(
              "if (this instanceof $T$L)",
              layout.derivedName(id),
              readsFields(id, goal) ? " " + node : "");
      addBody(head, goal, id, node, locals, true);
      head.builder().endControlFlow();
    }
    addCastAndBody(head, goal, members.get(members.size() - 1));
    return head.builder().build();
  }

  private MethodSpec switchOnTag(Signatures.Head head, Method goal) {
    MethodSpec.Builder method = head.builder().beginControlFlow("switch (this.$N)", TAG);
    List<Integer> members = family.members();
    for (int tag = 0; tag < members.size(); tag++) {
      method.beginControlFlow(tag < members.size() - 1 ? "case " + tag + " ->" : "default ->");
      addCastAndBody(head, goal, members.get(tag));
      method.endControlFlow();
    }
    return method.endControlFlow().build();
  }

  private List<MethodSpec> virtualCall(Signatures.Head head, Method goal) {
    MethodSpec virtual = virtualHead(goal).builder().addModifiers(Modifier.ABSTRACT).build();
    head.builder()
        .addStatement(
            goal.result().equals(Primitive.VOID) ? "$N($L)" : "return $N($L)",
            virtual,
            Signatures.names(head.parameters()));
    return List.of(head.builder().build(), virtual);
  }

  private Signatures.Head virtualHead(Method goal) {
    List<String> taken = Lists.map(types.file().java().members().of(family.sort()), Method::name);
    return Signatures.like(goal, Identifiers.fresh(goal.name() + "Case", taken::contains), types);
  }

  private void addCastAndBody(Signatures.Head head, Method goal, int id) {
    Locals locals = new Locals(types.file(), head.parameters());
    String node = locals.take("node");
    if (readsFields(id, goal)) {
      head.builder().addStatement("$1T $2N = ($1T) this", layout.derivedName(id), node);
    }
    addBody(head, goal, id, node, locals, false);
  }

  private void addBody(
      Signatures.Head head, Method goal, int id, String node, Locals locals, boolean othersFollow) {
    EnclosingClass enclosing =
        EnclosingClass.ofDerived(layout, id, types, CodeBlock.of("$N", node));
    MethodWriter.addBranch(head, layout, enclosing, goal, body(id, goal), locals, othersFollow);
  }

  private Body.Invoke body(int id, Method goal) {
    return NodeFamily.bodyOf(layout.plan().derivedClasses().get(id), goal).orElseThrow();
  }

  private boolean readsFields(int id, Method goal) {
    return Lists.any(body(id, goal).values(), value -> isField(value, id));
  }

  private boolean isField(Value value, int id) {
    return value instanceof Value.Captured
        || value instanceof Value.Held
        || value instanceof Value.Below
        || (value instanceof Value.PartObject object && layout.readsNodeFor(object.part(), id))
        || layout.needsComposition(value);
  }
}
