package dev.dovetail.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Identifiers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells types at one place in a file, where certain type variables are in scope. */
final class TypeNames {
  private static final Map<String, TypeName> PRIMITIVES =
      Stream.of(
              TypeName.VOID,
              TypeName.BOOLEAN,
              TypeName.BYTE,
              TypeName.CHAR,
              TypeName.SHORT,
              TypeName.INT,
              TypeName.LONG,
              TypeName.FLOAT,
              TypeName.DOUBLE)
          .collect(Collectors.toUnmodifiableMap(TypeName::toString, type -> type));

  private final SourceFile file;
  private final Map<TypeVariable, String> variables;
  private final boolean deprecated;

  TypeNames(SourceFile file) {
    this(file, Map.of(), false);
  }

  private TypeNames(SourceFile file, Map<TypeVariable, String> variables, boolean deprecated) {
    this.file = file;
    this.variables = variables;
    this.deprecated = deprecated;
  }

  SourceFile file() {
    return file;
  }

  /** The place inside a declaration with these variables, each under a name that hides nothing. */
  TypeNames declaring(List<TypeVariable> declared) {
    Map<TypeVariable, String> all = new HashMap<>(variables);
    for (TypeVariable variable : declared) {
      all.put(
          variable,
          Identifiers.fresh(
              variable.name(), name -> file.isTaken(name) || all.containsValue(name)));
    }
    return new TypeNames(file, all, deprecated);
  }

  /** The place inside a declaration with these flags. */
  TypeNames within(Set<Flag> flags) {
    return new TypeNames(file, variables, deprecated || flags.contains(Flag.DEPRECATED));
  }

  /** Notes that something with these flags is used here. */
  void use(Set<Flag> flags) {
    warningFor(flags).ifPresent(file::suppress);
  }

  /** Notes that a method with these flags is overridden here, which only javac minds. */
  void override(Set<Flag> flags) {
    warningFor(flags).ifPresent(file::suppressForJavac);
  }

  private Optional<String> warningFor(Set<Flag> flags) {
    if (flags.contains(Flag.FOR_REMOVAL)) {
      return Optional.of("removal");
    }
    return flags.contains(Flag.DEPRECATED) && !deprecated
        ? Optional.of("deprecation")
        : Optional.empty();
  }

  Optional<AnnotationSpec> deprecation(Set<Flag> flags) {
    AnnotationSpec.Builder annotation =
        AnnotationSpec.builder(file.className("java.lang", "Deprecated"));
    if (flags.contains(Flag.FOR_REMOVAL)) {
      annotation.addMember("forRemoval", "true");
    }
    return flags.contains(Flag.DEPRECATED) ? Optional.of(annotation.build()) : Optional.empty();
  }

  List<TypeVariableName> declarations(List<TypeVariable> declared) {
    return Lists.map(declared, this::declaration);
  }

  private TypeVariableName declaration(TypeVariable variable) {
    List<JavaType> bounds = variable.bounds();
    boolean unbounded =
        bounds.size() == 1
            && bounds.get(0).isObject()
            && annotations(bounds.get(0).annotations()).isEmpty();
    return TypeVariableName.get(requireNonNull(variables.get(variable)))
        .withBounds(unbounded ? List.of() : Lists.map(bounds, this::bound));
  }

  /** JavaPoet drops a bound of Object, which decides the erasure when it comes first. */
  private TypeName bound(JavaType bound) {
    return bound.isObject()
        ? ClassName.get("", "java.lang.Object").annotated(annotations(bound.annotations()))
        : of(bound);
  }

  /** Lets the class extend or implement the type. */
  void extend(TypeSpec.Builder subclass, Declared extended) {
    if (extended.is(Flag.INTERFACE)) {
      subclass.addSuperinterface(plain(extended));
    } else {
      subclass.superclass(plain(extended));
    }
  }

  /** The class applied to the variables, or the class alone if there are none. */
  TypeName applied(ClassName type, List<JavaType> arguments) {
    return arguments.isEmpty()
        ? type
        : ParameterizedTypeName.get(
            type, arguments.stream().map(this::of).toArray(TypeName[]::new));
  }

  /** An expression of type {@code Object}, cast to the type. */
  CodeBlock fromObject(JavaType type, CodeBlock value) {
    if (!Signatures.isReifiable(type)) {
      file.suppressForJavac("unchecked");
    }
    return type.isObject() ? value : CodeBlock.of("($T) $L", plain(type), value);
  }

  /** The type without annotations of its own, as {@code new}, {@code extends} and casts want it. */
  TypeName plain(JavaType type) {
    return of(type.with(Annotations.NONE));
  }

  TypeName of(JavaType type) {
    List<AnnotationSpec> annotations = annotations(type.annotations());
    if (type instanceof Declared declared) {
      if (declared.isRaw()) {
        file.suppress("rawtypes");
      }
      return declared(declared, annotations);
    }
    TypeName name;
    if (type instanceof Primitive primitive) {
      name = requireNonNull(PRIMITIVES.get(primitive.keyword()));
    } else if (type instanceof Array array) {
      name = ArrayTypeName.of(of(array.component()));
    } else if (type instanceof Variable use) {
      name =
          TypeVariableName.get(
              requireNonNull(variables.get(use.variable()), use.variable().name()));
    } else {
      name = wildcard((Wildcard) type);
    }
    return annotations.isEmpty() ? name : name.annotated(annotations);
  }

  private TypeName wildcard(Wildcard wildcard) {
    JavaType upper = wildcard.upper();
    JavaType lower = wildcard.lower();
    return lower != null
        ? WildcardTypeName.supertypeOf(of(lower))
        : WildcardTypeName.subtypeOf(upper == null ? ClassName.OBJECT : of(upper));
  }

  private TypeName declared(Declared type, List<AnnotationSpec> annotations) {
    ClassName raw = className(type.declaration());
    Declared outer = type.outer();
    if (outer != null) {
      List<TypeName> arguments = Lists.map(type.arguments(), this::of);
      return ((ParameterizedTypeName) plain(outer))
          .nestedClass(raw.simpleName(), arguments)
          .annotated(annotations);
    }
    return applied(annotations.isEmpty() ? raw : raw.annotated(annotations), type.arguments());
  }

  ClassName className(JavaClass declaration) {
    ClassDeclaration.of(declaration).outward().forEach(type -> use(type.flags()));
    return file.className(declaration.name());
  }

  List<AnnotationSpec> annotations(Annotations annotations) {
    return annotations.isEmpty() ? List.of() : new AnnotationWriter(this).of(annotations);
  }
}
