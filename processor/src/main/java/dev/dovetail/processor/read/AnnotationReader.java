package dev.dovetail.processor.read;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.processor.declared.AnnotatedTypes;
import dev.dovetail.processor.declared.UnresolvedClass;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads the annotations in the declaration of one class into values. */
record AnnotationReader(Mirrors mirrors, TypeElement user) {

  Annotations read(List<? extends AnnotationMirror> annotations) {
    return annotations.isEmpty()
        ? Annotations.NONE
        : new Annotations(Lists.map(annotations, this::use));
  }

  /** The default values of an annotation type's elements. */
  Map<String, ElementValue> defaults() {
    Map<String, ElementValue> defaults = new TreeMap<>();
    for (ExecutableElement element : ElementFilter.methodsIn(user.getEnclosedElements())) {
      if (element.getDefaultValue() != null) {
        defaults.put(element.getSimpleName().toString(), value(element, element.getDefaultValue()));
      }
    }
    return defaults;
  }

  private Annotations.Use use(AnnotationMirror annotation) {
    DeclaredType type = annotation.getAnnotationType();
    if (isMissing(type)) {
      return new Annotations.Use(
          mirrors.unresolved(MirrorAttributes.nameOf(annotation), user), Map.of());
    }
    MirrorClass declaration = mirrors.of((TypeElement) type.asElement());
    try {
      return new Annotations.Use(declaration, values(annotation));
    } catch (RuntimeException failure) {
      // ecj throws where a class file's annotation names a class that the class path lacks.
      if (!failure.getClass().getSimpleName().equals("AbortCompilation")) {
        throw failure;
      }
      return new Annotations.Use(
          declaration, Map.of("value", lost("it names a class that the compiler cannot find")));
    }
  }

  /** A class file may have been compiled against another version of the annotation. */
  private Map<String, ElementValue> values(AnnotationMirror annotation) {
    Map<String, AnnotationValue> written = new HashMap<>();
    annotation
        .getElementValues()
        .forEach((element, value) -> written.put(element.getSimpleName().toString(), value));
    Map<String, ElementValue> values = new LinkedHashMap<>();
    for (ExecutableElement element :
        ElementFilter.methodsIn(annotation.getAnnotationType().asElement().getEnclosedElements())) {
      String name = element.getSimpleName().toString();
      AnnotationValue value = written.get(name);
      if (value != null) {
        values.put(name, value(element, value));
      } else if (element.getDefaultValue() == null) {
        values.put(name, lost("it gives no value for " + name));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private ElementValue value(ExecutableElement element, AnnotationValue value) {
    if (element.getReturnType() instanceof ArrayType array && array.getKind() == TypeKind.ARRAY) {
      List<?> items = value.getValue() instanceof List<?> list ? list : List.of(value);
      return new ElementValue.Several(
          Lists.map(items, item -> single(array.getComponentType(), (AnnotationValue) item)));
    }
    return single(element.getReturnType(), value);
  }

  private ElementValue single(TypeMirror expected, AnnotationValue value) {
    // In ecj the placeholder for a missing constant looks just like a string that says "<error>".
    boolean isInDoubt =
        "<error>".equals(value.getValue())
            && (!isNamed(expected, String.class)
                || (mirrors.progress().awaitsValues() && mirrors.progress().contains(user)));
    if (isUnresolved(value) || isInDoubt) {
      return pending("it names something that does not exist before this class is generated");
    }
    Object content = value.getValue();
    if (content instanceof AnnotationMirror nested && isOf(expected, nested.getAnnotationType())) {
      return use(nested);
    } else if (content instanceof VariableElement constant) {
      return enumConstant(expected, constant.getSimpleName().toString());
    } else if (content instanceof TypeMirror type && isNamed(expected, Class.class)) {
      return classLiteral(type);
    } else if (expected.getKind().isPrimitive()
        ? isBoxOf(expected, content)
        : content instanceof String && isNamed(expected, String.class)) {
      return new ElementValue.Constant(content);
    }
    return lost("one of its values is no " + expected);
  }

  /** The compilers give a placeholder string for a class or a constant that they have not found. */
  static boolean isUnresolved(AnnotationValue value) {
    Object content = value.getValue();
    return content == null || (content.equals("<error>") && !value.toString().startsWith("\""));
  }

  private ElementValue enumConstant(TypeMirror expected, String name) {
    if (expected.getKind() == TypeKind.DECLARED
        && ((DeclaredType) expected).asElement() instanceof TypeElement type) {
      for (Element member : type.getEnclosedElements()) {
        if (member.getKind() == ElementKind.ENUM_CONSTANT
            && member.getSimpleName().contentEquals(name)) {
          return new ElementValue.EnumConstant(
              mirrors.of(type), name, mirrors.of(type).flagsOf(member));
        }
      }
    }
    return lost("the compiler cannot find " + expected + "." + name);
  }

  private ElementValue classLiteral(TypeMirror type) {
    JavaType literal = erased(type);
    return AnnotatedTypes.leading(literal) instanceof Declared named
            && named.declaration() instanceof UnresolvedClass missing
        ? pending("the compiler cannot find " + missing.written())
        : new ElementValue.ClassLiteral(literal);
  }

  private JavaType erased(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      TypeMirror component = ((ArrayType) type).getComponentType();
      // In a class file, ecj leaves the class of an array's elements unread until it is looked up.
      if (component instanceof DeclaredType declared
          && declared.asElement() instanceof TypeElement named) {
        ModuleElement module = mirrors.elements().getModuleOf(user);
        String name = named.getQualifiedName().toString();
        component =
            mirrors
                .seenFrom(module, name)
                .or(() -> mirrors.seenFrom(module, name.replace('$', '.')))
                .map(TypeElement::asType)
                .orElse(component);
      }
      return new JavaType.Array(erased(component), Annotations.NONE);
    }
    return mirrors.type(type, user).erasure();
  }

  private ElementValue pending(String reason) {
    return mirrors.progress().awaitsValues()
        ? new ElementValue.Pending(user.getQualifiedName().toString())
        : lost(reason);
  }

  private ElementValue lost(String reason) {
    return new ElementValue.Lost(reason, mirrors.progress().contains(user));
  }

  private boolean isBoxOf(TypeMirror primitive, Object content) {
    Types types = mirrors.environment().getTypeUtils();
    return types
        .boxedClass(types.getPrimitiveType(primitive.getKind()))
        .getQualifiedName()
        .contentEquals(content.getClass().getName());
  }

  private static boolean isOf(TypeMirror expected, DeclaredType type) {
    return expected instanceof DeclaredType declared
        && declared.asElement().equals(type.asElement());
  }

  private static boolean isNamed(TypeMirror type, Class<?> named) {
    return type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement element
        && element.getQualifiedName().contentEquals(named.getName());
  }

  private static boolean isMissing(DeclaredType type) {
    return type.getKind() != TypeKind.DECLARED
        || type.asElement().getKind() != ElementKind.ANNOTATION_TYPE;
  }
}
