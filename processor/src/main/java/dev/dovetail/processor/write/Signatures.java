package dev.dovetail.processor.write;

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
import dev.dovetail.processor.declared.AnnotatedTypes;
import dev.dovetail.processor.declared.AnnotationKinds;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.declared.Slot;
import dev.dovetail.processor.model.Carried;
import dev.dovetail.processor.model.Identifiers;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the head of a method: the one place where a Java signature becomes source. */
final class Signatures {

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
    return overriding(method, Carried.NOTHING, outer);
  }

  /** A method that overrides the given one, with the annotations that it takes from traits. */
  static Head overriding(Method goal, Carried carried, TypeNames outer) {
    Method method = carried.method(goal).orElseGet(() -> restated(goal));
    TypeNames types = outer.within(method.flags());
    Head head = head(method, method.name(), types);
    if (!(goal.owner() instanceof GeneratedSuperclass)) {
      head.builder().addAnnotation(types.file().className("java.lang", "Override"));
    }
    if (goal.is(Flag.FINAL)) {
      head.builder().addModifiers(Modifier.FINAL);
    }
    types.deprecation(method.flags()).ifPresent(head.builder()::addAnnotation);
    head.builder().addAnnotations(types.annotations(method.annotations()));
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
        // Whether the array is used safely is up to the part, so only its own word is repeated.
        if (goal.is(Flag.FINAL) && goal.annotations().has("java.lang.SafeVarargs")) {
          head.builder().addAnnotation(types.file().className("java.lang", "SafeVarargs"));
          types.file().suppressForJavac("varargs");
        } else {
          types.file().suppress("unchecked");
        }
      }
    }
    return head;
  }

  /** A method with the same types under another name. */
  static Head like(Method method, String name, TypeNames outer) {
    return head(restated(method), name, outer);
  }

  private static Head head(Method method, String name, TypeNames outer) {
    TypeNames types = outer.declaring(method.typeParameters());
    MethodSpec.Builder builder =
        name.equals("<init>")
            ? MethodSpec.constructorBuilder()
            : MethodSpec.methodBuilder(name)
                .returns(types.of(AnnotatedTypes.after(method.annotations(), method.result())));
    builder.addTypeVariables(types.declarations(method.typeParameters()));
    List<String> names = new ArrayList<>();
    for (Method.Parameter parameter : method.parameters()) {
      names.add(
          Identifiers.fresh(
              parameter.name(),
              wish ->
                  names.contains(wish)
                      || (types.file().isTaken(wish) && !isReadByName(method, wish))));
      builder.addParameter(spec(Slot.of(parameter), names.get(names.size() - 1), types));
    }
    method.thrown().forEach(thrown -> builder.addException(types.of(thrown)));
    return new Head(builder, types, names);
  }

  /**
   * A framework may bind {@code @PathVariable String org} by its name, which is a package's too.
   */
  private static boolean isReadByName(Method method, String name) {
    return Character.isLowerCase(name.charAt(0))
        && Lists.any(
            Slot.of(method),
            slot -> Lists.any(slot.declared().uses(), AnnotationKinds::isForReflection));
  }

  /** A parameter that is passed on to a constructor, with the annotations that it has there. */
  static ParameterSpec parameter(Method.Parameter parameter, String name, TypeNames types) {
    Annotations kept =
        parameter
            .annotations()
            .filter(use -> AnnotationKinds.isNullness(use) || AnnotationKinds.isForReflection(use));
    return spec(new Slot(kept, parameter.type()), name, types);
  }

  private static ParameterSpec spec(Slot slot, String name, TypeNames types) {
    return ParameterSpec.builder(types.of(AnnotatedTypes.after(slot.declared(), slot.type())), name)
        .addAnnotations(types.annotations(slot.declared()))
        .build();
  }

  private static Method restated(Method method) {
    if (method.annotations().isEmpty() && !Slot.isAnnotatedWithin(method)) {
      return method;
    }
    return Slot.fill(
        method,
        Lists.map(Slot.of(method), Slot::restated),
        Lists.map(method.parameters(), Method.Parameter::name));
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
