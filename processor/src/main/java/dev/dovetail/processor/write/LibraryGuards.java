package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.SharedAncestor;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes what keeps a composition right after a library gives a trait's class its first field. */
final class LibraryGuards {
  private LibraryGuards() {}

  /**
   * Asks once whether each shared ancestor is still stateless, and refuses where that is needed.
   */
  static void addDiamonds(TypeSpec.Builder type, ClassPlan plan, TypeNames types) {
    SourceFile file = types.file();
    CodeBlock.Builder checks = CodeBlock.builder();
    for (SharedAncestor shared : SharedAncestor.among(file.java(), plan.settlement())) {
      QualifiedName name = shared.ancestor().name();
      String binary =
          new QualifiedName(name.packageName(), List.of(String.join("$", name.simpleNames())))
              .toString();
      String flag = file.statelessFlag(shared.ancestor());
      type.addField(
          FieldSpec.builder(
                  TypeName.BOOLEAN, flag, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .initializer(
                  "$T.isStateless($T.class, $S)",
                  support(file),
                  types.className(shared.kept().declaration()),
                  binary)
              .build());
      file.suppressForJavac("unused");
      if (!shared.canShare()) {
        String traits =
            String.join(
                " and ",
                Lists.map(
                    Lists.concat(List.of(shared.kept()), shared.others()),
                    trait -> trait.part().name()));
        checks.addStatement(
            "$T.checkDiamond($N, $S, $S)", support(file), flag, name.simple(), traits);
      }
    }
    if (!checks.isEmpty()) {
      type.addInitializerBlock(checks.build());
    }
  }

  /** For the subclass that makes a stateless trait serializable. */
  static MethodSpec writeObject(JavaClass trait, TypeNames types) {
    SourceFile file = types.file();
    return MethodSpec.methodBuilder("writeObject")
        .addModifiers(Modifier.PRIVATE)
        .addParameter(file.className("java.io", "ObjectOutputStream"), "out")
        .addException(file.className("java.io", "IOException"))
        .addStatement("$T.checkSerializable($T.class)", support(file), types.className(trait))
        .addStatement("out.defaultWriteObject()")
        .build();
  }

  private static ClassName support(SourceFile file) {
    return file.support("LibraryChanges");
  }
}
