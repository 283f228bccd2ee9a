package dev.dovetail.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.dovetail.Trait;
import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.processor.declared.Access;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.declared.UnresolvedClass;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Stub;
import dev.dovetail.processor.verify.Bounds;
import dev.dovetail.processor.verify.Contradictions;
import dev.dovetail.processor.verify.HiddenNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes a class in place of one whose composition has errors, so that code which names it gets no
 * errors of its own. The compilation fails, so the class never runs.
 */
public final class PlaceholderWriter {
  private final ClassDeclaration host;
  private final QualifiedName name;
  private final JavaModel java;
  private final Access access;

  /** How many type arguments the host gives to its superclass, where this is to be that. */
  private final int written;

  private PlaceholderWriter(ClassDeclaration host, QualifiedName name, JavaModel java) {
    this.host = host;
    this.name = name;
    this.java = java;
    this.access = host.access();
    this.written =
        host.writtenSuperclass()
            .filter(parent -> parent.is(name))
            .map(parent -> parent.arguments().size())
            .orElse(0);
  }

  public static String write(ClassDeclaration host, QualifiedName name, JavaModel java) {
    PlaceholderWriter writer = new PlaceholderWriter(host, name, java);
    if (name.equals(GeneratedNames.of(host, true))) {
      return writer.mixin();
    }
    try {
      return writer.extending().orElseGet(writer::bare);
    } catch (RuntimeException | StackOverflowError unreadable) {
      return writer.bare();
    }
  }

  /** The placeholder for a generated superclass. */
  public static String write(ClassDeclaration host, QualifiedName name, Stub stub, JavaModel java) {
    PlaceholderWriter writer = new PlaceholderWriter(host, name, java);
    try {
      Optional<Method> constructor =
          stub.supertypes().stream()
              .filter(type -> !type.is(Flag.INTERFACE))
              .flatMap(
                  type ->
                      ClassDeclaration.of(type.declaration()).constructors().stream()
                          .map(Substitution.of(type)::apply))
              .filter(
                  c ->
                      writer.access.canOverride(c)
                          && c.typeParameters().isEmpty()
                          && c.types().stream().allMatch(writer.access::canSpell))
              .min(Comparator.comparingInt(c -> c.thrown().size()));
      // The user's own extends clause must compile, even where its type arguments are the fault.
      if (writer.written > 0 && writer.written != host.type().arguments().size()) {
        return writer.bare();
      }
      List<Declared> supertypes =
          Lists.filter(
              stub.supertypes(), type -> constructor.isPresent() || type.is(Flag.INTERFACE));
      List<Method> methods =
          supertypes.equals(stub.supertypes())
              ? stub.methods()
              : Lists.filter(stub.methods(), m -> m.owner() instanceof GeneratedSuperclass);
      return writer.subclass(supertypes, constructor, methods, Modifier.ABSTRACT);
    } catch (RuntimeException | StackOverflowError unreadable) {
      return writer.bare();
    }
  }

  private TypeSpec.Builder start() {
    return TypeSpec.classBuilder(name.simple())
        .addJavadoc("A placeholder: $L has errors.\n", Provenance.code(host.name().inPackage()))
        .addModifiers(Modifier.PUBLIC);
  }

  private MethodSpec.Builder takingAnything(MethodSpec.Builder method, SourceFile file) {
    return method
        .addModifiers(Modifier.PUBLIC)
        .addParameter(ArrayTypeName.of(file.className("java.lang", "Object")), "arguments")
        .varargs();
  }

  private String finish(SourceFile file, TypeSpec.Builder type) {
    file.suppress("all");
    return SourceWriter.inAscii(file.finish(type, host));
  }

  private String mixin() {
    SourceFile file = new SourceFile(access, java, List.of(), List.of());
    MethodSpec.Builder of =
        takingAnything(MethodSpec.methodBuilder("of"), file).addModifiers(Modifier.STATIC);
    // A call may spell the type arguments: the trait's, and then the self's.
    List<TypeVariableName> variables = new ArrayList<>(numbered(host.type().arguments().size()));
    Optional<TypeName> offered =
        host.attributes(Trait.class)
            .flatMap(attributes -> attributes.type("mixin"))
            .filter(type -> type instanceof Declared named && !named.isRaw() && isNameable(named))
            .map(new TypeNames(file)::of);
    if (offered.isEmpty() && variables.isEmpty()) {
      variables.add(TypeVariableName.get("P"));
    }
    TypeName part = offered.orElseGet(() -> variables.get(0));
    TypeVariableName self = TypeVariableName.get("S");
    of.addTypeVariables(variables).addTypeVariable(self);
    TypeName result =
        access.hasRuntime() ? ParameterizedTypeName.get(file.runtime("Mixin"), self, part) : part;
    return finish(file, start().addMethod(of.returns(result).addStatement("throw null").build()));
  }

  private static List<TypeVariableName> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> TypeVariableName.get("T" + i)).toList();
  }

  private boolean isNameable(Declared type) {
    return !(type.declaration() instanceof UnresolvedClass) && access.canSpell(type);
  }

  private String bare() {
    SourceFile file = new SourceFile(access, java, List.of(), List.of());
    TypeSpec.Builder type =
        start().addTypeVariables(numbered(written > 0 ? written : host.type().arguments().size()));
    return finish(
        file, type.addMethod(takingAnything(MethodSpec.constructorBuilder(), file).build()));
  }

  /** A subclass of the composition, if one can be written that compiles. */
  private Optional<String> extending() {
    List<Method> open = Lists.filter(java.members().of(host.type()), Method::needsBody);
    Optional<Method> constructor =
        host.constructors().stream()
            .filter(c -> !c.is(Flag.PRIVATE) && c.typeParameters().isEmpty())
            .findFirst();
    List<JavaType> written =
        Stream.concat(
                Stream.of(host.type()),
                Stream.concat(open.stream(), constructor.stream())
                    .flatMap(method -> method.types().stream()))
            .toList();
    Set<JavaClass> named = ClassPlan.classesIn(written);
    if (Stream.of(Flag.FINAL, Flag.SEALED, Flag.ENUM).anyMatch(host::is)
        || host.isInner()
        || host.isAnnotationType()
        || (constructor.isEmpty() && !host.is(Flag.INTERFACE))
        || open.size() > Limits.BRANCHES
        || Lists.any(written, type -> Bounds.broken(java.hierarchy(), type).findAny().isPresent())
        || !open.stream().allMatch(access::canOverride)
        || !HiddenNames.in(java.hierarchy(), host.type(), written).isEmpty()
        || !Contradictions.in(java, host.type(), open, Method::name).isEmpty()
        || Lists.any(named, type -> access.obstacle(type, unused -> false).isPresent())) {
      return Optional.empty();
    }
    return Optional.of(subclass(List.of(host.type()), constructor, open));
  }

  private String subclass(
      List<Declared> supertypes,
      Optional<Method> constructor,
      List<Method> open,
      Modifier... modifiers) {
    List<JavaType> written =
        Lists.concat(
            supertypes,
            Lists.flatMap(Lists.concat(open, constructor.stream().toList()), Method::types));
    SourceFile file = new SourceFile(access, java, supertypes, ClassPlan.classesIn(written));
    TypeNames types = new TypeNames(file).declaring(host.type().variables());
    TypeSpec.Builder type = start().addTypeVariables(types.declarations(host.type().variables()));
    supertypes.forEach(supertype -> types.extend(type.addModifiers(modifiers), supertype));
    MethodSpec.Builder anything = takingAnything(MethodSpec.constructorBuilder(), file);
    constructor.ifPresent(
        inherited -> {
          anything.addStatement(
              "super($L)",
              CodeBlock.join(Lists.map(inherited.parameterTypes(), t -> zero(t, types)), ", "));
          inherited.thrown().forEach(thrown -> anything.addException(types.of(thrown)));
        });
    type.addMethod(anything.build());
    open.forEach(
        method ->
            type.addMethod(
                Signatures.overriding(method, types).builder().addStatement("throw null").build()));
    file.suppress("serial");
    return finish(file, type);
  }

  private static CodeBlock zero(JavaType type, TypeNames types) {
    return type.toString().equals("boolean")
        ? CodeBlock.of("false")
        : CodeBlock.of("($T) $L", types.plain(type), type instanceof Primitive ? "0" : "null");
  }
}
