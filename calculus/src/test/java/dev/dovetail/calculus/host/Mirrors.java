package dev.dovetail.calculus.host;

import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.TypeVariable;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads javac's mirrors as the calculus's Java types. Annotations are left out. */
final class Mirrors {
  private final Elements elements;
  private final Map<Element, TypeVariable> variables = new HashMap<>();
  private final Map<TypeElement, JavaClass> classes = new HashMap<>();

  Mirrors(Elements elements) {
    this.elements = elements;
  }

  JavaClass declaration(TypeElement element) {
    return classes.computeIfAbsent(element, MirrorClass::new);
  }

  JavaType type(TypeMirror mirror) {
    return switch (mirror.getKind()) {
      case DECLARED -> declared(mirror);
      case ARRAY -> new Array(type(((ArrayType) mirror).getComponentType()), Annotations.NONE);
      case TYPEVAR ->
          variable((TypeParameterElement) ((javax.lang.model.type.TypeVariable) mirror).asElement())
              .use();
      case WILDCARD ->
          new Wildcard(
              bound(((WildcardType) mirror).getExtendsBound()),
              bound(((WildcardType) mirror).getSuperBound()),
              Annotations.NONE);
      default -> new Primitive(mirror.getKind().name().toLowerCase(Locale.ROOT), Annotations.NONE);
    };
  }

  private @Nullable JavaType bound(@Nullable TypeMirror mirror) {
    return mirror == null ? null : type(mirror);
  }

  private List<JavaType> types(List<? extends TypeMirror> mirrors) {
    return mirrors.stream().map(this::type).toList();
  }

  private Declared declared(TypeMirror mirror) {
    DeclaredType type = (DeclaredType) mirror;
    Declared outer =
        type.getEnclosingType().getKind() == TypeKind.DECLARED
            ? declared(type.getEnclosingType())
            : null;
    return new Declared(
        declaration((TypeElement) type.asElement()),
        types(type.getTypeArguments()),
        outer == null || outer.children().isEmpty() ? null : outer,
        Annotations.NONE);
  }

  private TypeVariable variable(TypeParameterElement element) {
    return variables.computeIfAbsent(
        element,
        unused ->
            TypeVariable.declared(
                element.toString(),
                () ->
                    types(
                        element.getBounds().isEmpty()
                            ? List.of(elements.getTypeElement("java.lang.Object").asType())
                            : element.getBounds())));
  }

  /** The flags that are spelt like one of the element's modifiers, or like its kind. */
  private static Set<Flag> flagsOf(Element element) {
    Set<Flag> flags = EnumSet.allOf(Flag.class);
    List<String> words =
        Stream.concat(
                element.getModifiers().stream().map(Modifier::name),
                Stream.of(element.getKind().name()))
            .toList();
    flags.removeIf(flag -> !words.contains(flag.name()));
    return flags;
  }

  private final class MirrorClass implements JavaClass {
    private final TypeElement element;
    private final QualifiedName name;

    MirrorClass(TypeElement element) {
      this.element = element;
      String packageName = elements.getPackageOf(element).getQualifiedName().toString();
      String inPackage = element.getQualifiedName().toString().substring(packageName.length() + 1);
      this.name = new QualifiedName(packageName, List.of(inPackage.split("\\.")));
    }

    @Override
    public QualifiedName name() {
      return name;
    }

    @Override
    public Set<Flag> flags() {
      return flagsOf(element);
    }

    @Override
    public Declared type() {
      return declared(element.asType());
    }

    @Override
    public List<Declared> supertypes() {
      return Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
          .filter(parent -> parent.getKind() == TypeKind.DECLARED)
          .map(Mirrors.this::declared)
          .filter(parent -> !parent.isObject())
          .toList();
    }

    @Override
    public List<Method> methods() {
      return ElementFilter.methodsIn(element.getEnclosedElements()).stream()
          .filter(
              m ->
                  Collections.disjoint(m.getModifiers(), Set.of(Modifier.STATIC, Modifier.PRIVATE)))
          .map(this::method)
          .toList();
    }

    @Override
    public List<JavaClass> permitted() {
      return element.getPermittedSubclasses().stream().map(c -> declared(c).declaration()).toList();
    }

    @Override
    public List<String> componentNames() {
      return element.getRecordComponents().stream().map(c -> c.getSimpleName().toString()).toList();
    }

    private Method method(ExecutableElement method) {
      return Method.declared(
          this,
          method.getSimpleName().toString(),
          flagsOf(method),
          method.getTypeParameters().stream().map(Mirrors.this::variable).toList(),
          method.getParameters().stream()
              .map(
                  p ->
                      new Method.Parameter(
                          p.toString(), Mirrors.this.type(p.asType()), Annotations.NONE))
              .toList(),
          Mirrors.this.type(method.getReturnType()),
          types(method.getThrownTypes()),
          Annotations.NONE);
    }
  }
}
