package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.Identifiers;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes what a case gets for its {@code @Super} parameter: the node, through a private helper. */
final class NodeBelow {
  private NodeBelow() {}

  /** The head of the helper that runs the operation as the parts below a layer define it. */
  static Signatures.Head helper(Implementation method, Declared sort, TypeNames types) {
    Signatures.Head head =
        Signatures.like(
            method.goal(), helperName(sort, method.goal(), method.beneath(), types), types);
    head.builder().addModifiers(Modifier.PRIVATE);
    return head;
  }

  static CodeBlock of(Value.Below below, EnclosingClass node, TypeNames types) {
    String helper = helperName(node.extended(), below.operation(), below.level(), types);
    List<Method> open =
        Lists.filter(
            types.file().java().members().of(below.type()),
            method -> method.needsBody() || isOperation(below, method));
    if (open.size() == 1 && open.get(0).needsBody() && open.get(0).typeParameters().isEmpty()) {
      return CodeBlock.of("($T) $L::$N", types.plain(below.type()), node.object(), helper);
    }
    TypeSpec.Builder forwarding =
        TypeSpec.anonymousClassBuilder("").addSuperinterface(types.plain(below.type()));
    Lints lints = new Lints(types.file());
    lints.check(below.type(), open);
    if (lints.isSerializable(below.type())) {
      lints.lacksSerialVersion(below.type());
    }
    for (Method method : open) {
      Signatures.Head head =
          Signatures.overriding(withoutParameterNamed(node.object().toString(), method), types);
      head.builder()
          .addStatement(
              "$L$L.$N($L)",
              method.result().equals(Primitive.VOID) ? "" : "return ",
              node.object(),
              isOperation(below, method) ? helper : method.name(),
              Signatures.names(head.parameters()));
      forwarding.addMethod(head.builder().build());
    }
    return CodeBlock.of("$L", forwarding.build());
  }

  private static Method withoutParameterNamed(String name, Method method) {
    List<Method.Parameter> parameters =
        Lists.map(
            method.parameters(),
            p ->
                p.name().equals(name)
                    ? new Method.Parameter(name + "Argument", p.type(), p.annotations())
                    : p);
    return new Method(
        method.origin(),
        method.flags(),
        method.typeParameters(),
        parameters,
        method.result(),
        method.thrown(),
        method.annotations(),
        method.overridden());
  }

  private static boolean isOperation(Value.Below below, Method method) {
    return below.operation().origin().equals(method.origin())
        || below.operation().overridden().contains(method.origin());
  }

  private static String helperName(Declared sort, Method operation, int level, TypeNames types) {
    return Identifiers.fresh(
        operation.name() + "BelowLayer" + level,
        name -> !types.file().java().members().named(sort, name).isEmpty());
  }
}
