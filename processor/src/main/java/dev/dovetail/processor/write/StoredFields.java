package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.merge.StoredValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/**
 * Writes the fields of a class's stored values, and their uses. Where one could be used before it
 * has its first value, the class counts how far its constructor has come.
 */
final class StoredFields {
  private final SourceFile file;
  private final List<StoredValue> values;
  private final List<String> names;

  /** For each value, the count from which it may be used; 0 if it always may. */
  private final List<Integer> readyAt = new ArrayList<>();

  private final int finalCount;
  private final String counter;

  /**
   * Names the fields.
   *
   * @param hasSuperclass whether a user's constructor runs before the parameters are stored
   * @param take makes a field name of a wish
   */
  StoredFields(
      SourceFile file,
      List<StoredValue> values,
      List<String> wishes,
      boolean hasSuperclass,
      UnaryOperator<String> take) {
    this.file = file;
    this.values = values;
    this.names = Lists.map(wishes, take);
    int parameters =
        hasSuperclass && Lists.any(values, v -> v.start() == StoredValue.Start.PARAMETER) ? 1 : 0;
    int count = parameters;
    for (StoredValue value : values) {
      count += value.start() == StoredValue.Start.BODY ? 1 : 0;
      readyAt.add(
          switch (value.start()) {
            case BODY -> count;
            case PARAMETER -> parameters;
            case JAVA_DEFAULT -> 0;
          });
    }
    this.finalCount = count;
    this.counter = count == 0 ? "" : take.apply("storedSoFar");
  }

  String name(int position) {
    return names.get(position);
  }

  /** Adds the fields to a class that extends the type. */
  void addTo(TypeSpec.Builder type, Declared extended, TypeNames types) {
    addTo(type, extended, types, false);
  }

  /** The same; {@code areReplaced} says that even a value without a setter is assigned again. */
  void addTo(TypeSpec.Builder type, Declared extended, TypeNames types, boolean areReplaced) {
    for (int i = 0; i < values.size(); i++) {
      FieldSpec.Builder field =
          FieldSpec.builder(types.plain(values.get(i).type()), names.get(i), Modifier.PRIVATE);
      type.addField(
          values.get(i).setter() == null && !areReplaced
              ? field.addModifiers(Modifier.FINAL).build()
              : field.build());
    }
    Lints lints = new Lints(file);
    if (lints.isSerializable(extended)
        && !Lists.filter(values, v -> !lints.isSerializable(v.type())).isEmpty()) {
      file.suppressForJavac("serial");
    }
    if (finalCount > 0) {
      // Transient, so that frameworks which map fields do not take it for state.
      type.addField(TypeName.INT, counter, Modifier.PRIVATE, Modifier.TRANSIENT);
      if (lints.isSerializable(extended)
          && !file.java()
              .hierarchy()
              .isBelow(extended, file.java().hierarchy().named("java.io.Externalizable"))) {
        type.addMethod(readObject());
      }
    }
  }

  private MethodSpec readObject() {
    return MethodSpec.methodBuilder("readObject")
        .addModifiers(Modifier.PRIVATE)
        .addParameter(file.className("java.io", "ObjectInputStream"), "in")
        .addException(file.className("java.io", "IOException"))
        .addException(file.className("java.lang", "ClassNotFoundException"))
        .addStatement("this.$N = $L", counter, finalCount)
        .addStatement("in.defaultReadObject()")
        .build();
  }

  /** The field of the holder, to read or to assign; {@code use} names the accessor in a failure. */
  CodeBlock variable(int position, CodeBlock holder, String use) {
    return readyAt.get(position) == 0
        ? CodeBlock.of("$L.$N", holder, names.get(position))
        : CodeBlock.of(
            "$1T.ready($2L, $2L.$3N >= $4L, $5S).$6N",
            file.className("dev.dovetail.runtime.support", "StoredValues"),
            holder,
            counter,
            readyAt.get(position),
            use,
            names.get(position));
  }

  /** The test that every value has its first, if any is computed. */
  Optional<CodeBlock> areComputed(CodeBlock holder) {
    return Lists.any(values, value -> value.start() == StoredValue.Start.BODY)
        ? Optional.of(CodeBlock.of("$L.$N == $L", holder, counter, finalCount))
        : Optional.empty();
  }

  /** The constructor's statements that give the values of one kind their first, in order. */
  CodeBlock initializers(StoredValue.Start start, IntFunction<CodeBlock> firstValue) {
    CodeBlock.Builder code = CodeBlock.builder();
    int count = 0;
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i).start() == start) {
        code.addStatement("this.$N = $L", names.get(i), firstValue.apply(i));
        if (readyAt.get(i) > count) {
          count = readyAt.get(i);
          code.addStatement("this.$N = $L", counter, count);
        }
      }
    }
    return code.build();
  }
}
