package dev.dovetail.processor.read;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.processor.declared.Attributes;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.NotReady;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads the values of one annotation mirror. */
public final class MirrorAttributes implements Attributes {
  private final MirrorClass user;
  private final AnnotationMirror mirror;

  private MirrorAttributes(MirrorClass user, AnnotationMirror mirror) {
    this.user = user;
    this.mirror = mirror;
  }

  static Optional<Attributes> of(
      MirrorClass user, Element element, Class<? extends Annotation> annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror).equals(annotation.getName())) {
        return Optional.of(new MirrorAttributes(user, mirror));
      }
    }
    return Optional.empty();
  }

  /** Whether the element bears one of Dovetail's annotations. */
  public static boolean isOurs(Element element) {
    return Lists.any(element.getAnnotationMirrors(), MirrorAttributes::isOurs);
  }

  /** Whether the annotation is one of Dovetail's. */
  public static boolean isOurs(AnnotationMirror mirror) {
    String name = nameOf(mirror);
    return name.lastIndexOf('.') == "dev.dovetail".length() && name.startsWith("dev.dovetail.");
  }

  /** The canonical name of an annotation's type. */
  public static String nameOf(AnnotationMirror mirror) {
    return mirror.getAnnotationType().asElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  @Override
  public boolean isWritten(String name) {
    return Lists.any(
        mirror.getElementValues().keySet(), key -> key.getSimpleName().contentEquals(name));
  }

  @Override
  public boolean isSet(String name) {
    return values(name).anyMatch(Boolean.TRUE::equals);
  }

  @Override
  public List<String> strings(String name) {
    return values(name).map(Object::toString).toList();
  }

  @Override
  public Optional<String> constant(String name) {
    return values(name)
        .map(value -> resolved(VariableElement.class, value).getSimpleName().toString())
        .findFirst();
  }

  @Override
  public List<JavaType> types(String name) {
    return values(name).filter(this::isAdmitted).map(this::type).toList();
  }

  private boolean isAdmitted(Object value) {
    Mirrors mirrors = user.mirrors();
    return mirrors.progress().awaitsTypes()
        || (value instanceof TypeMirror type
            && mirrors.admits(List.of(mirrors.type(type, user.element()))));
  }

  private JavaType type(Object value) {
    JavaType type = user.mirrors().type(resolved(TypeMirror.class, value), user.element());
    return type instanceof Declared declared
        ? Declared.raw(ClassDeclaration.of(declared.declaration()))
        : type;
  }

  @Override
  public List<Attributes> nested(String name) {
    return values(name)
        .<Attributes>map(
            value -> new MirrorAttributes(user, resolved(AnnotationMirror.class, value)))
        .toList();
  }

  /** javac gives a placeholder string for a class or a constant that it has not found. */
  private <T> T resolved(Class<T> kind, Object value) {
    if (!kind.isInstance(value)) {
      throw notReady();
    }
    return kind.cast(value);
  }

  private NotReady notReady() {
    return new NotReady("<error>", user.name().toString());
  }

  private Stream<Object> values(String name) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .flatMap(entry -> flattened(entry.getValue()));
  }

  private Stream<Object> flattened(AnnotationValue value) {
    Object content = value.getValue();
    if (AnnotationReader.isUnresolved(value)) {
      if (user.mirrors().progress().awaitsTypes()) {
        throw notReady();
      }
      return Stream.empty();
    }
    return content instanceof List<?> list
        ? list.stream().flatMap(item -> flattened((AnnotationValue) item))
        : Stream.of(content);
  }
}
