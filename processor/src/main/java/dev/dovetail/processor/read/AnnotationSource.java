package dev.dovetail.processor.read;

import static java.util.stream.Collectors.joining;

import dev.dovetail.calculus.java.Annotations;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads annotations into the source text of their values, so that they can be written again. */
final class AnnotationSource {
  private AnnotationSource() {}

  static Annotations of(List<? extends AnnotationMirror> mirrors) {
    return mirrors.isEmpty()
        ? Annotations.NONE
        : new Annotations(
            mirrors.stream()
                .filter(mirror -> mirror.getAnnotationType().getKind() == TypeKind.DECLARED)
                .map(AnnotationSource::use)
                .toList());
  }

  private static Annotations.Use use(AnnotationMirror mirror) {
    Map<String, String> values = new TreeMap<>();
    mirror
        .getElementValues()
        .forEach((key, value) -> values.put(key.getSimpleName().toString(), source(value)));
    return new Annotations.Use(
        Mirrors.nameOf((TypeElement) mirror.getAnnotationType().asElement()), values);
  }

  /** Compilers print enum constants, nested annotations and arrays each in their own way. */
  private static String source(AnnotationValue value) {
    Object content = value.getValue();
    if (content instanceof List<?> list) {
      return list.stream()
          .map(item -> source((AnnotationValue) item))
          .collect(joining(", ", "{", "}"));
    } else if (content instanceof VariableElement constant) {
      return constant.getEnclosingElement() + "." + constant.getSimpleName();
    } else if (content instanceof TypeMirror type) {
      return (type instanceof DeclaredType declared ? declared.asElement() : type) + ".class";
    } else if (content instanceof AnnotationMirror nested) {
      Annotations.Use use = use(nested);
      return use.values().entrySet().stream()
          .map(entry -> entry.getKey() + " = " + entry.getValue())
          .collect(joining(", ", "@" + use.type() + "(", ")"));
    } else if (content instanceof String text) {
      return quoted(text, '"');
    } else if (content instanceof Character character) {
      return quoted(character.toString(), '\'');
    }
    return content instanceof Long
        ? content + "L"
        : content instanceof Float ? content + "f" : String.valueOf(content);
  }

  private static String quoted(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ') {
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) next));
      } else {
        literal.append(next == quote || next == '\\' ? "\\" : "").append(next);
      }
    }
    return literal.append(quote).toString();
  }
}
