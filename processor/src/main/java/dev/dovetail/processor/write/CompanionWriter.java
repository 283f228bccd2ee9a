package dev.dovetail.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.marker.Generated;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedNames;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the interface that holds what a later build needs to know of an annotated class. */
public final class CompanionWriter {
  private CompanionWriter() {}

  /**
   * The source.
   *
   * @param facts the text of its constants
   * @param watched the classes whose change must make Eclipse compile it again
   */
  public static String write(
      ClassDeclaration declaration, List<String> facts, List<QualifiedName> watched) {
    QualifiedName host = declaration.name();
    TypeSpec.Builder type = start(GeneratedNames.companion(host), host);
    List<CodeBlock> literals = new ArrayList<>();
    for (QualifiedName name : watched) {
      if (declaration.access().canName(name)) {
        literals.add(CodeBlock.of("$T.class", ClassName.get(name.packageName(), name.simple())));
      } else {
        // Eclipse follows a comment too, unless it is set to ignore unused imports.
        type.addJavadoc("@see $L\n", name);
      }
    }
    if (!literals.isEmpty()) {
      type.addField(
          constant(Object[].class, "WATCHED")
              .initializer("{$L}", CodeBlock.join(literals, ",$W"))
              .build());
    }
    for (int i = 0; i < facts.size(); i++) {
      type.addField(constant(String.class, "FACT_" + i).initializer("$S", facts.get(i)).build());
    }
    return finish(type, host);
  }

  /** An interface whose one constant is as given. */
  public static String signal(QualifiedName name, QualifiedName host, boolean value) {
    return finish(
        start(name, host)
            .addField(constant(boolean.class, "SIGNAL").initializer("$L", value).build()),
        host);
  }

  private static TypeSpec.Builder start(QualifiedName name, QualifiedName host) {
    return TypeSpec.interfaceBuilder(name.simple())
        .addJavadoc("Serves later builds. No program uses it.\n")
        .addAnnotation(
            AnnotationSpec.builder(Generated.class)
                .addMember("value", "$S", host.toString())
                .build())
        .addAnnotation(
            AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "$S", "all").build());
  }

  private static String finish(TypeSpec.Builder type, QualifiedName host) {
    return SourceWriter.inAscii(
        JavaFile.builder(host.packageName(), type.build())
            .addFileComment(SourceFile.HEADER, host.inPackage())
            .build());
  }

  private static FieldSpec.Builder constant(Class<?> type, String name) {
    return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
  }
}
