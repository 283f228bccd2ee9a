package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.model.HeldPart;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * A static class around the subclass of a trait that has tests. JUnit warns of such a subclass if
 * it is an inner class of a test class, and passes over an abstract class in silence.
 */
record TestHolder(ClassName name, Layout layout) {
  private static final String WHOLE = "whole";

  static boolean isNeeded(HeldPart part, JavaModel java) {
    return TraitClass.isInner(part)
        && Lists.any(
            java.members().of(part.part().type()),
            method -> Lists.any(method.annotations().uses(), AnnotationKinds::isOfJunit));
  }

  static Optional<TestHolder> of(Layout layout, HeldPart part) {
    return layout
        .subclass(part.part())
        .map(ClassName::enclosingClassName)
        .filter(outer -> !outer.equals(layout.composition()))
        .map(outer -> new TestHolder(outer, layout));
  }

  /** How the subclass names the whole. */
  CodeBlock whole() {
    return CodeBlock.of("$T.this.$N", name, WHOLE);
  }

  TypeName subclassType(ClassName subclass, TypeNames types) {
    return applied(name, types) instanceof ParameterizedTypeName generic
        ? generic.nestedClass(subclass.simpleName())
        : subclass;
  }

  CodeBlock make(ClassName subclass, CodeBlock arguments, TypeNames types) {
    return CodeBlock.of(
        "new $T(this) {}.new $N($L)", applied(name, types), subclass.simpleName(), arguments);
  }

  TypeSpec around(TypeSpec subclass, TypeNames types) {
    TypeName whole = applied(layout.composition(), types);
    return types
        .file()
        .nestedClass(name)
        .addModifiers(Modifier.PRIVATE, Modifier.ABSTRACT, Modifier.STATIC)
        .addTypeVariables(types.declarations(layout.plan().variables()))
        .addField(whole, WHOLE, Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(whole, WHOLE)
                .addStatement("this.$1N = $1N", WHOLE)
                .build())
        .addType(subclass)
        .build();
  }

  private TypeName applied(ClassName type, TypeNames types) {
    return types.applied(type, Substitution.uses(layout.plan().variables()));
  }
}
