package dev.dovetail.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Carried;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the file of a plan: a {@code ComposedFoo}, or a {@code FooMixin}. */
public final class SourceWriter {
  private final ClassPlan plan;
  private final Carried carried;
  private final ClassDeclaration host;
  private final SourceFile file;
  private final ClassName name;
  private final TypeNames types;

  private SourceWriter(ClassPlan plan, Carried carried, JavaModel java) {
    this.carried = carried;
    this.plan = plan;
    this.host = plan.root().declaration();
    List<JavaType> extended = new ArrayList<>(List.of(plan.extended()));
    plan.parts().stream()
        .filter(part -> part.subclass().isPresent())
        .forEach(part -> extended.add(part.part().type()));
    plan.usage().classIds().forEach(id -> extended.add(plan.derivedClasses().get(id).type()));
    this.file =
        new SourceFile(host.access(), java, extended, ClassPlan.classesIn(plan.writtenTypes()));
    this.name = ClassName.get(plan.className().packageName(), plan.className().simple());
    file.newClassName(name.simpleName());
    this.types = new TypeNames(file).within(host.flags()).declaring(plan.variables());
  }

  public static String write(ClassPlan plan, Carried carried, JavaModel java) {
    SourceWriter writer = new SourceWriter(plan, carried, java);
    TypeSpec.Builder type = plan.isMixin() ? writer.mixin() : writer.composition();
    writer.types.deprecation(writer.host.flags()).ifPresent(type::addAnnotation);
    type.addAnnotations(writer.types.annotations(carried.onClass()));
    if (plan.classForm().isPresent()) {
      type.addModifiers(Modifier.ABSTRACT);
    }
    if (carried.isManaged() || plan.classForm().isPresent()) {
      if (visibility(writer.host).length > 0) {
        writer.file.suppressForJavac("this-escape");
      }
    } else {
      type.addModifiers(Modifier.FINAL);
    }
    return inAscii(writer.file.finish(type, writer.host));
  }

  /** A processor cannot learn which encoding its file will be read in; escapes suit them all. */
  static String inAscii(JavaFile file) {
    String text = file.toString();
    if (text.getBytes(UTF_8).length == text.length()) {
      return text;
    }
    StringBuilder ascii = new StringBuilder();
    text.chars()
        .forEach(
            c ->
                ascii.append(
                    c <= 0x7f ? (Object) (char) c : String.format(Locale.ROOT, "\\u%04x", c)));
    return ascii.toString();
  }

  /** As visible as the host is. */
  static Modifier[] visibility(ClassDeclaration host) {
    return host.outward().stream().allMatch(type -> type.is(Flag.PUBLIC))
        ? new Modifier[] {Modifier.PUBLIC}
        : new Modifier[0];
  }

  private TypeSpec.Builder composition() {
    Layout layout = new Layout(plan, file, name);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("$L, composed of its parts.\n", Provenance.code(host.name().inPackage()))
            .addModifiers(visibility(host));
    Modifier[] access =
        plan.classForm().isPresent() ? new Modifier[] {Modifier.PROTECTED} : visibility(host);
    return fill(
        type,
        layout,
        Lists.map(
            plan.superConstructors(),
            inherited ->
                new Constructor(layout, Optional.of(inherited), types).ofComposition(access)));
  }

  private TypeSpec.Builder mixin() {
    Layout layout = new Layout(plan, file, name.nestedClass(file.newClassName("Bound")));
    Constructor constructor = new Constructor(layout, Optional.empty(), types);
    String self = layout.field(plan.whole()).orElseThrow();
    TypeSpec.Builder bound =
        file.nestedClass(layout.composition())
            .addJavadoc("The trait's own methods, with its calls on itself sent to the whole.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addField(types.of(plan.whole().type()), self, Modifier.PRIVATE, Modifier.FINAL);
    MethodSpec.Builder of =
        MethodSpec.methodBuilder("of")
            .addJavadoc("The trait as a value. Each binding makes a new instance of it.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
            .addTypeVariables(types.declarations(plan.variables()))
            .returns(
                ParameterizedTypeName.get(
                    file.runtime("Mixin"),
                    types.of(plan.whole().type()),
                    types.of(plan.extended())));
    List<String> arguments =
        Stream.concat(Stream.of(self), constructor.parameterNames().stream()).toList();
    constructor
        .accepting(of)
        .addStatement(
            "return $N -> new $T($L)",
            self,
            types.applied(layout.composition(), Substitution.uses(plan.variables())),
            Signatures.names(arguments));
    return TypeSpec.classBuilder(name)
        .addJavadoc("$L as a first-class trait.\n", Provenance.code(host.name().inPackage()))
        .addModifiers(visibility(host))
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build())
        .addMethod(of.build())
        .addType(fill(bound, layout, List.of(constructor.ofBoundMixin())).build());
  }

  private TypeSpec.Builder fill(
      TypeSpec.Builder type, Layout layout, List<MethodSpec> constructors) {
    EnclosingClass enclosing =
        EnclosingClass.of(plan.extended(), types, CodeBlock.of("this"), layout.firstExposed());
    type.addTypeVariables(types.declarations(plan.variables()));
    plan.supertypes().forEach(supertype -> types.extend(type, supertype));
    serialVersion().ifPresent(type::addField);
    if (plan.hasUnreadFields()) {
      file.suppress("unused");
    }
    plan.objects().forEach(part -> addField(type, layout, part));
    layout.storedFields().addTo(type, plan.extended(), types);
    LibraryGuards.addDiamonds(type, plan, types);
    constructors.forEach(
        constructor ->
            type.addMethod(
                constructor.toBuilder()
                    .addAnnotations(types.annotations(carried.onConstructor()))
                    .build()));
    MethodWriter.addAll(
        type,
        layout,
        enclosing,
        types,
        Lists.concat(
            Lists.map(
                Lists.filter(plan.methods(), method -> !method.changesNothing()),
                Definition::implementation),
            StatefulDefaults.of(plan, file.java())),
        carried);
    plan.classForm()
        .ifPresent(form -> SuperclassWriter.addMembers(type, form, layout, types, carried));
    plan.parts().stream()
        .flatMap(part -> part.subclass().stream())
        .forEach(part -> type.addType(TraitClass.write(layout, part, types)));
    NodeTables.addTo(type, layout, types);
    layout.families().forEach(family -> type.addType(NodeBaseClass.write(layout, family, types)));
    layout.classIds().forEach(id -> type.addType(DerivedClassWriter.write(layout, id, types)));
    return type.addMethods(layout.superCalls().accessors(types));
  }

  private void addField(TypeSpec.Builder type, Layout layout, HeldPart part) {
    if (part instanceof HeldPart.Shared) {
      SharedParts.addTo(type, layout, part, types);
    } else {
      type.addField(
          Constructor.fieldType(layout, part, types),
          layout.field(part.part()).orElseThrow(),
          Modifier.PRIVATE,
          Modifier.FINAL);
    }
  }

  /** A serializable composition's own id is carried over; no other is made up. */
  private Optional<FieldSpec> serialVersion() {
    Lints lints = new Lints(file);
    if (!lints.isSerializable(plan.extended())) {
      return Optional.empty();
    }
    Optional<Long> id = plan.isMixin() ? Optional.empty() : host.serialVersion();
    if (id.isEmpty()) {
      lints.lacksSerialVersion(plan.extended());
    } else if (Lists.any(
        plan.objects(),
        p -> !(p instanceof HeldPart.Shared) && !lints.isSerializable(p.part().type()))) {
      file.suppressForJavac("serial");
    }
    return id.map(
        value ->
            FieldSpec.builder(
                    TypeName.LONG,
                    "serialVersionUID",
                    Modifier.PRIVATE,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .initializer("$LL", value)
                .build());
  }
}
