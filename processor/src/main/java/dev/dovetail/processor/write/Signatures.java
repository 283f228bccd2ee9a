package dev.dovetail.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the head of a method: the one place where a Java signature becomes source. */
final class Signatures {
  private static final Set<String> NULLNESS =
      Set.of(
          "Nullable",
          "NonNull",
          "Nonnull",
          "NotNull",
          "CheckForNull",
          "NullableDecl",
          "NonNullDecl");

  /**
   * A method without a body yet.
   *
   * @param types the place inside it
   * @param parameters the names of its parameters
   */
  record Head(MethodSpec.Builder builder, TypeNames types, List<String> parameters) {}

  private Signatures() {}

  /** A method that overrides the given one. */
  static Head overriding(Method method, TypeNames outer) {
    TypeNames types = outer.within(method.flags());
    Head head = like(method, method.name(), types);
    head.builder().addAnnotation(types.file().className("java.lang", "Override"));
    types.deprecation(method.flags()).ifPresent(head.builder()::addAnnotation);
    head.builder().addAnnotations(nullness(method.annotations(), method.result(), types));
    if (method.is(Flag.PUBLIC) || method.is(Flag.PROTECTED)) {
      head.builder().addModifiers(method.is(Flag.PUBLIC) ? Modifier.PUBLIC : Modifier.PROTECTED);
    }
    types.override(method.flags());
    for (Method.Origin origin : method.overridden()) {
      types.override(origin.declaration().flags());
    }
    if (method.is(Flag.VARARGS)) {
      head.builder().varargs();
      if (!isReifiable(method.parameterTypes().get(method.arity() - 1))) {
        // Whether the array is used safely is up to the part, so @SafeVarargs would claim too much.
        types.file().suppress("unchecked");
      }
    }
    return head;
  }

  /** A method with the same types under another name. */
  static Head like(Method method, String name, TypeNames outer) {
    TypeNames types = outer.declaring(method.typeParameters());
    MethodSpec.Builder builder =
        name.equals("<init>")
            ? MethodSpec.constructorBuilder()
            : MethodSpec.methodBuilder(name).returns(types.of(method.result()));
    builder.addTypeVariables(types.declarations(method.typeParameters()));
    List<String> names = new ArrayList<>();
    for (Method.Parameter parameter : method.parameters()) {
      names.add(
          Identifiers.fresh(
              parameter.name(), wish -> names.contains(wish) || types.file().isTaken(wish)));
      builder.addParameter(parameter(parameter, names.get(names.size() - 1), types));
    }
    method.thrown().forEach(thrown -> builder.addException(types.of(thrown)));
    return new Head(builder, types, names);
  }

  static ParameterSpec parameter(Method.Parameter parameter, String name, TypeNames types) {
    return ParameterSpec.builder(types.of(parameter.type()), name)
        .addAnnotations(nullness(parameter.annotations(), parameter.type(), types))
        .build();
  }

  /** The nullness annotations of a declaration, unless its type has them too. */
  private static List<AnnotationSpec> nullness(
      Annotations declared, JavaType type, TypeNames types) {
    return types.annotations(
        new Annotations(
            declared.uses().stream()
                .filter(use -> NULLNESS.contains(use.type().simple()))
                .filter(
                    use -> !type.mentions(inner -> inner.annotations().has(use.type().toString())))
                .toList()));
  }

  static boolean isReifiable(JavaType type) {
    return type instanceof Array array
        ? isReifiable(array.component())
        : !(type instanceof Variable)
            && (!(type instanceof Declared declared)
                || declared.allArguments().stream().allMatch(Wildcard.ANY::equals));
  }

  static CodeBlock names(List<String> names) {
    return CodeBlock.join(Lists.map(names, name -> CodeBlock.of("$N", name)), ",$W");
  }
}
