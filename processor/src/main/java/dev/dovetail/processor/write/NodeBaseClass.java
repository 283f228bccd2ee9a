package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Method;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the base class of a {@link NodeFamily}. */
final class NodeBaseClass {
  private NodeBaseClass() {}

  static TypeSpec write(Layout layout, NodeFamily family, TypeNames types) {
    TypeSpec.Builder type =
        types
            .file()
            .nestedClass(layout.baseClass(family))
            .addModifiers(Modifier.PRIVATE, Modifier.ABSTRACT, Modifier.STATIC);
    types.extend(type, family.sort());
    new Lints(types.file()).check(family.sort(), family.matched());
    family.matched().forEach(goal -> type.addMethod(match(layout, family, goal, types)));
    return type.build();
  }

  private static MethodSpec match(Layout layout, NodeFamily family, Method goal, TypeNames types) {
    DerivedClasses derivedClasses = layout.plan().derivedClasses();
    List<Body.Invoke> bodies =
        Lists.map(
            family.members(), id -> NodeFamily.bodyOf(derivedClasses.get(id), goal).orElseThrow());
    Signatures.Head head = Signatures.overriding(goal, types);
    MethodSpec.Builder method =
        head.builder()
            .addJavadoc("$L\n", Provenance.ofAll(bodies, layout))
            .addModifiers(Modifier.FINAL);
    for (int i = 0; i < bodies.size(); i++) {
      int id = family.members().get(i);
      ClassName nodeClass = layout.derivedName(id);
      Locals locals = new Locals(layout.file(), head.parameters());
      String node = locals.take("node");
      boolean read = Lists.any(bodies.get(i).values(), value -> isField(value, layout));
      boolean last = i == bodies.size() - 1;
      if (!last) {
        method.beginControlFlow("if (this instanceof $T$L)", nodeClass, read ? " " + node : "");
      } else if (read) {
        method.addStatement("$1T $2N = ($1T) this", nodeClass, node);
      }
      EnclosingClass enclosing =
          EnclosingClass.ofDerived(layout, id, types, CodeBlock.of("$N", node));
      MethodWriter.addBranch(head, layout, enclosing, goal, bodies.get(i), locals, !last);
      if (!last) {
        method.endControlFlow();
      }
    }
    return method.build();
  }

  private static boolean isField(Value value, Layout layout) {
    return value instanceof Value.Captured
        || value instanceof Value.Held
        || layout.needsComposition(value);
  }
}
