package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Nodes;
import dev.dovetail.processor.model.Patterns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the file of a signature's patterns: {@code NumPattern}. */
public final class PatternWriter {
  private final Patterns plan;
  private final ClassDeclaration signature;
  private final SourceFile file;
  private final TypeNames types;
  private final ClassName name;
  private final List<TypeVariable> variables;
  private final TypeName pattern;
  private final TypeName tree;
  private final String node;

  private PatternWriter(Patterns plan, JavaModel java) {
    this.plan = plan;
    this.signature = plan.signature();
    this.variables = signature.type().variables();
    List<JavaType> written = new ArrayList<>(Lists.flatMap(variables, TypeVariable::bounds));
    written.add(signature.type());
    plan.patterns()
        .forEach(each -> each.components().forEach(component -> written.add(component.type())));
    this.file = new SourceFile(signature.access(), java, List.of(), ClassPlan.classesIn(written));
    this.name = ClassName.get(plan.name().packageName(), plan.name().simple());
    plan.recordNames().forEach(file::newClassName);
    this.types = new TypeNames(file).within(signature.flags()).declaring(variables);
    this.pattern = types.applied(name, Substitution.uses(variables));
    this.tree = types.applied(file.support("TreeBase"), List.of(Wildcard.ANY));
    this.node = new Locals(file, List.of()).take("node");
  }

  public static String write(Patterns plan, JavaModel java) {
    return new PatternWriter(plan, java).write();
  }

  private String write() {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(name)
            .addJavadoc(
                "A node of $L, as a record to match on.\n$L",
                Provenance.code(signature.name().inPackage()),
                sortTags())
            .addModifiers(SourceWriter.visibility(signature))
            .addModifiers(Modifier.SEALED)
            .addTypeVariables(types.declarations(variables));
    types.deprecation(signature.flags()).ifPresent(type::addAnnotation);
    if (variables.size() == 1) {
      type.addMethod(ofNode(method("of", Modifier.PUBLIC), treeNode(variables.get(0).use())));
      if (variables.get(0).bounds().stream().allMatch(JavaType::isObject)) {
        type.addMethod(ofSort());
      }
    }
    type.addMethod(ofLanguage()).addMethod(dispatch());
    for (Patterns.Pattern each : plan.patterns()) {
      type.addMethod(reader(each))
          .addType(
              record(
                  each.name(),
                  each.components(),
                  "A node that " + Provenance.code(each.constructor().name()) + " made."));
    }
    type.addType(
        record(Patterns.OTHER, List.of(), "A node of another signature or composition, or null."));
    return SourceWriter.inAscii(file.finish(type, signature));
  }

  private CodeBlock sortTags() {
    CodeBlock.Builder tags = CodeBlock.builder().add("\n");
    types
        .declarations(variables)
        .forEach(variable -> tags.add("@param <$L> as in the signature\n", variable.name()));
    return tags.build();
  }

  private TypeSpec record(String simpleName, List<Method.Parameter> components, String summary) {
    TypeSpec.Builder record =
        file.nestedRecord(name.nestedClass(simpleName)).addJavadoc("$L\n$L", summary, sortTags());
    MethodSpec.Builder canonical = MethodSpec.constructorBuilder();
    for (Method.Parameter component : components) {
      canonical.addParameter(Signatures.parameter(component, component.name(), types));
      record.addJavadoc("@param $L as the constructor took it\n", component.name());
    }
    return record
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(types.declarations(variables))
        .addSuperinterface(pattern)
        .recordConstructor(canonical.build())
        .build();
  }

  private MethodSpec.Builder method(String methodName, Modifier access) {
    return MethodSpec.methodBuilder(methodName)
        .addModifiers(access, Modifier.STATIC)
        .addTypeVariables(types.declarations(variables))
        .returns(pattern);
  }

  private CodeBlock other() {
    return CodeBlock.of("new $T<>()", name.nestedClass(Patterns.OTHER));
  }

  private TypeName treeNode(JavaType sort) {
    return types.applied(file.runtime("TreeNode"), List.of(sort));
  }

  private MethodSpec ofNode(MethodSpec.Builder method, TypeName nodeType) {
    return method
        .addJavadoc(
            "Reads a node.\n$L@param $N a node of any language\n@return the record of its constructor\n",
            sortTags(),
            node)
        .addParameter(nodeType, node)
        .addStatement("return read($N, null)", node)
        .build();
  }

  /**
   * An overload that takes the sort itself. It spares callers a cast to {@code TreeNode}: before
   * JDK 23, casting one class to two interfaces in turn costs more than all the rest of a match.
   */
  private MethodSpec ofSort() {
    TypeVariableName sort = types.declarations(variables).get(0);
    TypeName object = ClassName.get("", "java.lang.Object");
    return ofNode(
        MethodSpec.methodBuilder("of")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariable(sort.withBounds(object, treeNode(variables.get(0).use())))
            .returns(pattern),
        TypeVariableName.get(sort.name()));
  }

  private MethodSpec ofLanguage() {
    Locals locals = new Locals(file, List.of(node));
    String language = locals.take("language");

    // In the unnamed package, the record of a constructor neg leaves the signature Neg with no
    // name.
    boolean hidden = Patterns.hides(plan.recordNames(), signature);
    return method("of", Modifier.PUBLIC)
        .addJavadoc(
            "Reads a node of any sort.\n$L@param $N gives the sorts\n@param $N a node\n@return the record of its constructor, if the language's class made it\n",
            sortTags(),
            language,
            node)
        .addParameter(
            hidden ? file.className("java.lang", "Object") : types.of(signature.type()), language)
        .addParameter(
            treeNode(hidden && variables.size() == 1 ? variables.get(0).use() : Wildcard.ANY), node)
        .addStatement(
            "$T.requireNonNull($N, $S)",
            file.className("java.util", "Objects"),
            language,
            "language")
        .addStatement("return read($N, $N)", node, language)
        .build();
  }

  /**
   * Each branch sees few classes of node, so the JIT compiler inlines its calls and folds its
   * tests.
   */
  private MethodSpec dispatch() {
    Locals locals = new Locals(file, List.of(node));
    String given = locals.take("given");
    String language = locals.take("language");
    ClassName object = file.className("java.lang", "Object");
    MethodSpec.Builder method =
        method("read", Modifier.PRIVATE)
            .addParameter(object, given)
            .addParameter(object, language)
            .beginControlFlow("if ($N instanceof $T $N)", given, tree, node)
            .beginControlFlow("switch ($N.tag$$())", node);
    Map<Integer, List<Patterns.Pattern>> byTag =
        plan.patterns().stream()
            .collect(
                Collectors.groupingBy(
                    each -> Nodes.tagOf(each.constructor()), TreeMap::new, Collectors.toList()));
    byTag.forEach(
        (tag, patterns) -> {
          method.beginControlFlow("case $L ->", tag);
          for (Patterns.Pattern each : patterns) {
            List<CodeBlock> tests =
                Lists.map(
                    Nodes.declarationsOf(each.constructor()),
                    declaration ->
                        CodeBlock.of("$N.matches$$($S, $N)", node, declaration, language));
            method.addStatement(
                "if ($L)$Wreturn $N($N)",
                CodeBlock.join(tests, " ||$W"),
                "read" + each.name(),
                node);
          }
          method.endControlFlow();
        });
    return method
        .addCode("default -> {}\n")
        .endControlFlow()
        .endControlFlow()
        .addStatement("return $L", other())
        .build();
  }

  private MethodSpec reader(Patterns.Pattern each) {
    MethodSpec.Builder method =
        method("read" + each.name(), Modifier.PRIVATE).addParameter(tree, node);
    List<CodeBlock> passed = new ArrayList<>();
    for (Method.Parameter component : each.components()) {
      CodeBlock argument = CodeBlock.of("$N.argument$$($L)", node, passed.size());
      // A signature that fixes a type parameter of its parent does not describe every node of the
      // parent.
      if (component.type() instanceof Declared fixed
          && !fixed.erasure().equals(each.constructor().origin().parameters().get(passed.size()))) {
        method.addStatement(
            "if ($1L != null && !($1L instanceof $2T))$Wreturn $3L",
            argument,
            types.className(fixed.declaration()),
            other());
      }
      passed.add(types.fromObject(component.type(), argument));
    }
    return method
        .addStatement(
            "return new $T($L)",
            types.applied(name.nestedClass(each.name()), Substitution.uses(variables)),
            CodeBlock.join(passed, ",$W"))
        .build();
  }
}
