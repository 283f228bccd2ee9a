package dev.dovetail.processor.read;

import dev.dovetail.calculus.Lists;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.model.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The names of parameters. A class file has none for an abstract method, yet a signature's name the
 * components of patterns. So they are recorded in the signature's companion.
 */
public final class ParameterNames {
  private final Mirrors mirrors;
  private final TypeElement owner;
  private @Nullable List<String> recorded;

  ParameterNames(Mirrors mirrors, TypeElement owner) {
    this.mirrors = mirrors;
    this.owner = owner;
  }

  /** A line such as {@code add(E,E):left,right} for each abstract method that has parameters. */
  public static List<String> toRecord(MirrorClass type) {
    ParameterNames names = new ParameterNames(type.mirrors(), type.element());
    return ElementFilter.methodsIn(type.element().getEnclosedElements()).stream()
        .filter(m -> m.getModifiers().contains(Modifier.ABSTRACT) && !m.getParameters().isEmpty())
        .map(method -> key(method) + String.join(",", names.of(method)))
        .toList();
  }

  /** The compiler's names, else the recorded ones, else names after the types. */
  List<String> of(ExecutableElement method) {
    List<String> given = Lists.map(method.getParameters(), p -> p.getSimpleName().toString());
    for (int i = 0; i < given.size(); i++) {
      if (!given.get(i).equals("arg" + i)) {
        return given;
      }
    }
    if (given.isEmpty()) {
      return given;
    }
    String key = key(method);
    for (String line : recorded()) {
      if (line.startsWith(key)) {
        return List.of(line.substring(key.length()).split(",", -1));
      }
    }
    return mirrors.progress().contains(owner) ? given : afterTypes(method);
  }

  private List<String> recorded() {
    if (recorded == null) {
      String companion = GeneratedNames.companion(Mirrors.nameOf(owner)).toString();
      recorded =
          mirrors.lookUp(mirrors.elements().getModuleOf(owner), companion).stream()
              .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
              .map(field -> String.valueOf(field.getConstantValue()))
              .toList();
    }
    return recorded;
  }

  private static String key(ExecutableElement method) {
    return method.getSimpleName()
        + "("
        + String.join(",", Lists.map(method.getParameters(), p -> simpleName(p.asType(), "[]")))
        + "):";
  }

  private static List<String> afterTypes(ExecutableElement method) {
    List<String> names = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      String wish = Identifiers.uncapitalized(simpleName(parameter.asType(), "s"));
      names.add(Identifiers.fresh(SourceVersion.isName(wish) ? wish : "value", names::contains));
    }
    return names;
  }

  /** The same for a type from source and from a class file, whether or not it is resolved yet. */
  private static String simpleName(TypeMirror type, String arraySuffix) {
    String name =
        switch (type.getKind()) {
          case ARRAY ->
              simpleName(((ArrayType) type).getComponentType(), arraySuffix) + arraySuffix;
          case TYPEVAR ->
              ((javax.lang.model.type.TypeVariable) type).asElement().getSimpleName().toString();
          default ->
              type instanceof DeclaredType declared
                  ? declared.asElement().getSimpleName().toString()
                  : type.getKind().name().toLowerCase(Locale.ROOT);
        };
    return name.isEmpty() ? "value" : name.substring(name.lastIndexOf('.') + 1);
  }
}
