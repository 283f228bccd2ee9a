package dev.dovetail.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Annotations.Use;
import dev.dovetail.calculus.java.ElementValue;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.processor.declared.NotReady;
import java.util.List;
import java.util.Locale;

/** Spells annotations, so that reflection reads the very values that were declared. */
record AnnotationWriter(TypeNames types) {

  /** Leaves out those that cannot be written here, and waits for a value that is not known yet. */
  List<AnnotationSpec> of(Annotations annotations) {
    return Lists.map(annotations.filter(types.file()::canWrite).uses(), this::annotation);
  }

  private AnnotationSpec annotation(Use use) {
    AnnotationSpec.Builder spec = AnnotationSpec.builder(types.className(use.declaration()));
    use.values()
        .forEach(
            (name, value) -> {
              Lists.filter(use.declaration().methods(), element -> element.name().equals(name))
                  .forEach(element -> types.use(element.flags()));
              spec.addMember(name, value(value));
            });
    return spec.build();
  }

  private CodeBlock value(ElementValue value) {
    if (value instanceof Use nested) {
      return CodeBlock.of("$L", annotation(nested));
    } else if (value instanceof ElementValue.Several several) {
      return CodeBlock.of("{$L}", CodeBlock.join(Lists.map(several.children(), this::value), ", "));
    } else if (value instanceof ElementValue.EnumConstant constant) {
      types.use(constant.flags());
      return CodeBlock.of("$T.$L", types.className(constant.type()), constant.name());
    } else if (value instanceof ElementValue.ClassLiteral literal) {
      return CodeBlock.of("$T.class", erased(literal.type()));
    } else if (value instanceof ElementValue.Pending pending) {
      throw NotReady.forValueIn(pending.mentionedBy());
    }
    return constant(((ElementValue.Constant) value).value());
  }

  private TypeName erased(JavaType type) {
    return type instanceof JavaType.Array array
        ? ArrayTypeName.of(erased(array.component()))
        : type instanceof Declared named ? types.className(named.declaration()) : types.plain(type);
  }

  private CodeBlock constant(Object value) {
    if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
      String name =
          Double.isNaN(number.doubleValue())
              ? "NaN"
              : number.doubleValue() > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
      return CodeBlock.of(
          "$T.$L", types.file().className("java.lang", value.getClass().getSimpleName()), name);
    } else if (value instanceof String || value instanceof Character) {
      return CodeBlock.of("$L", quoted(value.toString(), value instanceof String ? '"' : '\''));
    }
    return CodeBlock.of(
        "$L$L", value, value instanceof Long ? "L" : value instanceof Float ? "f" : "");
  }

  private static String quoted(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      // The compilers disagree on a Unicode escape that follows an escaped backslash.
      if (next < ' ' || (next == '\\' && i + 1 < text.length() && text.charAt(i + 1) > '~')) {
        literal.append(next == '\n' ? "\\n" : String.format(Locale.ROOT, "\\%03o", (int) next));
      } else if (next > '~') {
        literal.append(String.format(Locale.ROOT, "\\u%04x", (int) next));
      } else {
        literal.append(next == quote || next == '\\' ? "\\" : "").append(next);
      }
    }
    return literal.append(quote).toString();
  }
}
