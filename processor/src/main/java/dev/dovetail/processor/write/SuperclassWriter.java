package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.Carried;
import dev.dovetail.processor.model.ClassForm;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.Identifiers;
import javax.lang.model.element.Modifier;

/** Writes what a generated class has only where the user's class extends it. */
final class SuperclassWriter {
  private SuperclassWriter() {}

  static void addMembers(
      TypeSpec.Builder type, ClassForm form, Layout layout, TypeNames types, Carried carried) {
    // An abstract class earns the warnings of the methods that it leaves open, too.
    Declared generated = layout.plan().extended();
    new Lints(layout.file())
        .check(
            generated,
            Lists.filter(layout.file().java().members().of(generated), Method::needsBody));
    for (Method method : form.abstractMethods()) {
      type.addMethod(
          Signatures.overriding(method, carried, types)
              .builder()
              .addModifiers(Modifier.ABSTRACT)
              .build());
    }
    for (ClassForm.OwnMethods own : form.ownMethods()) {
      ClassName name =
          layout
              .composition()
              .nestedClass(layout.file().newClassName(Identifiers.capitalized(own.name())));
      type.addMethod(
          MethodSpec.methodBuilder(own.name())
              .addJavadoc(
                  "$L's own side of the clashes that the class settles.\n",
                  Provenance.code(own.part().name()))
              .addModifiers(Modifier.PROTECTED, Modifier.FINAL)
              .returns(name)
              .addStatement("return new $T()", name)
              .build());
      TypeSpec.Builder view =
          layout
              .file()
              .nestedClass(name)
              .addModifiers(Modifier.PROTECTED, Modifier.FINAL)
              .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
      EnclosingClass enclosing =
          EnclosingClass.of(
              layout.file().java().hierarchy().object(),
              types,
              CodeBlock.of("$T.this", layout.composition()),
              0);
      MethodWriter.addAll(
          view, layout, enclosing, types, Lists.map(own.definitions(), Definition::implementation));
      type.addType(view.build());
    }
  }
}
