package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Nodes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the class that tells the runtime about a composition's tree sorts and records. */
final class NodeTables {
  private static final String HOLDERS = "HOLDERS";
  private static final String LANGUAGE = "LANGUAGE";

  private NodeTables() {}

  static CodeBlock holders(Layout layout) {
    return CodeBlock.of("$T.$N", layout.nodeTables(), HOLDERS);
  }

  static CodeBlock language(Layout layout) {
    return CodeBlock.of("$T.$N", layout.nodeTables(), LANGUAGE);
  }

  static void addTo(TypeSpec.Builder composition, Layout layout, TypeNames types) {
    Nodes nodes = layout.plan().nodes();
    if (nodes.trees().isEmpty() && nodes.records().isEmpty()) {
      return;
    }
    SourceFile file = types.file();
    CodeBlock.Builder holders = CodeBlock.builder().add("$T.STANDARD", file.support("Holders"));
    nodes.records().forEach(record -> holders.add("\n$>$>$L$<$<", entry(record, types)));
    TypeSpec.Builder tables =
        file.nestedClass(layout.nodeTables())
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addField(constant(file.support("Holders"), HOLDERS, holders.build()));
    if (!nodes.trees().isEmpty()) {
      CodeBlock sorts =
          CodeBlock.join(
              Lists.map(
                  nodes.sorts(),
                  sort -> CodeBlock.of("$T.class", types.className(sort.declaration()))),
              ",$W");
      ClassName language = file.support("TreeLanguage");
      tables.addField(
          constant(
              language,
              LANGUAGE,
              CodeBlock.of(
                  "new $T($T.class, $N,$W$L)", language, layout.composition(), HOLDERS, sorts)));
    }
    composition.addType(tables.build());
    if (holdsCompositionInSerializableNodes(layout)) {
      composition.addSuperinterface(file.className("java.io", "Serializable"));
      new Lints(file).lacksSerialVersion(layout.plan().extended());
    }
  }

  /** A tree node holds its composition, which must not keep it from being serialized. */
  private static boolean holdsCompositionInSerializableNodes(Layout layout) {
    ClassPlan plan = layout.plan();
    Lints lints = new Lints(layout.file());
    return !lints.isSerializable(plan.extended())
        && plan.extended().is(Flag.INTERFACE)
        && Lists.any(
            plan.nodes().trees().keySet(),
            id -> lints.isSerializable(plan.derivedClasses().get(id).type()));
  }

  static FieldSpec constant(TypeName type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
        .initializer(value)
        .build();
  }

  /** The record is used raw, so that one entry serves all its type arguments. */
  private static CodeBlock entry(Declared record, TypeNames types) {
    SourceFile file = types.file();
    Locals locals = new Locals(file, List.of());
    String value = locals.take("value");
    String parts = locals.take("parts");
    List<CodeBlock> read = new ArrayList<>();
    List<CodeBlock> passed = new ArrayList<>();
    for (Method component : Nodes.componentsOf(record)) {
      types.use(component.flags());
      read.add(CodeBlock.of("$N.$N()", value, component.name()));
      passed.add(
          types.fromObject(
              component.result().erasure(), CodeBlock.of("$N[$L]", parts, passed.size())));
      if (!component.result().equals(component.result().erasure())) {
        file.suppressForJavac("unchecked");
      }
    }
    ClassDeclaration.of(record.declaration())
        .constructors()
        .forEach(constructor -> types.use(constructor.flags()));
    List<Method> written =
        Lists.filter(
            record.declaration().methods(),
            m ->
                m.isObjectMethod()
                    && m.is(Flag.FINAL)
                    && m.annotations().has(Override.class.getName()));
    return CodeBlock.of(
        ".with($T.class, $L, $L,$W$N -> new $T[] {$L},$W$N -> new $T($L))",
        types.className(record.declaration()),
        strings(file, record.declaration().componentNames()),
        strings(file, Lists.map(written, Method::name)),
        value,
        file.className("java.lang", "Object"),
        CodeBlock.join(read, ",$W"),
        parts,
        types.plain(record),
        CodeBlock.join(passed, ",$W"));
  }

  private static CodeBlock strings(SourceFile file, List<String> texts) {
    return CodeBlock.of(
        "$T.of($L)",
        file.className("java.util", "List"),
        CodeBlock.join(Lists.map(texts, text -> CodeBlock.of("$S", text)), ", "));
  }
}
