package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.model.HeldPart;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes the operations that are made once for all instances of a composition.
 *
 * <p>A class may gain a field without its users being compiled again. So its constant is null
 * unless it is still stateless when it is loaded. Each composed object then has its own, and makes
 * nodes of subclasses that lead to it. The JIT compiler folds these tests away.
 */
final class SharedParts {
  private static final String MAKE = "make$";

  private SharedParts() {}

  static void addTo(TypeSpec.Builder type, Layout layout, HeldPart part, TypeNames types) {
    SourceFile file = types.file();
    TypeName partType = Constructor.fieldType(layout, part, types);
    String constant = layout.field(part.part()).orElseThrow();
    CodeBlock made = Constructor.newPart(layout, part, types, CodeBlock.of(""));
    FieldSpec.Builder shared =
        FieldSpec.builder(partType, constant, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    if (!layout.mayGainState(part.part())) {
      type.addField(shared.initializer(made).build());
      return;
    }
    ClassName support = file.support("SharedOperations");
    String own = layout.ownCopy(part.part());
    type.addField(
        shared
            .initializer(
                "$T.isStateless($T.class)$W? $L : null",
                support,
                types.className(part.tree().declaration()),
                made)
            .build());
    type.addField(
        FieldSpec.builder(partType, own, Modifier.PRIVATE, Modifier.FINAL)
            .initializer("$N == null ? $L : null", constant, made)
            .build());
    if (new Lints(file).isSerializable(layout.plan().extended())) {
      file.suppressForJavac("serial");
    }
    if (layout.plan().usage().partsRead().contains(part.part())) {
      String user = new Locals(file, List.of(constant)).take("user");
      TypeName composition =
          types.applied(
              layout.composition(),
              Collections.nCopies(layout.plan().variables().size(), Wildcard.ANY));
      type.addMethod(
          MethodSpec.methodBuilder(own)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(partType)
              .addParameter(file.className("java.lang", "Object"), user)
              .addStatement(
                  "return $1N != null ? $1N : (($2T) $3T.compositionOf($4N)).$5N",
                  constant,
                  composition,
                  support,
                  user,
                  own)
              .build());
    }
  }

  /** The operation, for code that stands in that class. */
  static CodeBlock reach(Layout layout, Part part, EnclosingClass enclosing) {
    if (!layout.mayGainState(part)) {
      return CodeBlock.of("$T.$N", layout.composition(), layout.field(part).orElseThrow());
    }
    boolean inCarrier = enclosing.nodeId().filter(layout::isCarrier).isPresent();
    return CodeBlock.of(
        "$T.$N($L)",
        layout.composition(),
        layout.ownCopy(part),
        inCarrier ? "this" : enclosing.composition());
  }

  /** Calls the {@link #factory} of a node class. */
  static CodeBlock make(ClassName nodeClass, List<TypeName> typeArguments, CodeBlock arguments) {
    CodeBlock explicit =
        CodeBlock.join(Lists.map(typeArguments, argument -> CodeBlock.of("$T", argument)), ", ");
    return CodeBlock.of(
        typeArguments.isEmpty() ? "$T.$L$N($L)" : "$T.<$L>$N($L)",
        nodeClass,
        explicit,
        MAKE,
        arguments);
  }

  /**
   * Two statements, since the verifier would load the subclass to check a conditional expression.
   */
  static MethodSpec factory(
      Layout layout, int id, List<ParameterSpec> parameters, TypeNames types) {
    SourceFile file = types.file();
    DerivedClass node = layout.plan().derivedClasses().get(id);
    ClassName object = file.className("java.lang", "Object");
    List<TypeVariable> variables =
        Lists.concat(layout.inheritedVariables(id), node.typeParameters());
    TypeName nodeClass = types.applied(layout.derivedName(id), Substitution.uses(variables));
    String composition = layout.fields(id).composition() + "$";
    CodeBlock arguments = Signatures.names(Lists.map(parameters, ParameterSpec::name));
    List<CodeBlock> stillShared =
        Lists.map(
            layout.mayGainStateIn(id),
            part ->
                CodeBlock.of(
                    "$T.$N != null", layout.composition(), layout.field(part).orElseThrow()));
    TypeSpec carrier =
        TypeSpec.anonymousClassBuilder(arguments)
            .superclass(nodeClass)
            .addMethod(
                NodeWriter.hook(file, "composition$", object)
                    .addStatement("return $N", composition)
                    .build())
            .build();
    return MethodSpec.methodBuilder(MAKE)
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(types.declarations(variables))
        .returns(types.plain(node.type()))
        .addParameter(object, composition)
        .addParameters(parameters)
        .beginControlFlow("if ($L)", CodeBlock.join(stillShared, " &&$W"))
        .addStatement("return new $T($L)", nodeClass, arguments)
        .endControlFlow()
        .addCode("return $L;\n", carrier)
        .build();
  }
}
