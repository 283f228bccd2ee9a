package dev.dovetail.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.StoredField;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The parameters of a composition's constructor, and the statements that make its parts. */
final class Constructor {
  private final Layout layout;
  private final ClassPlan plan;
  private final TypeNames types;
  private final Locals locals;
  private final List<TypeVariable> typeParameters;
  private final List<ParameterSpec> parameters = new ArrayList<>();
  private final Set<JavaType> thrown = new LinkedHashSet<>();
  private final CodeBlock.Builder nullChecks = CodeBlock.builder();
  private final CodeBlock.Builder making = CodeBlock.builder();
  private final CodeBlock superCall;
  private final CodeBlock storing;
  private final CodeBlock.Builder documentation = CodeBlock.builder();
  private boolean varargs;

  /**
   * Starts a constructor.
   *
   * @param inherited the one that it calls; a mixin has none
   */
  Constructor(Layout layout, Optional<Method> inherited, TypeNames outer) {
    this.layout = layout;
    this.plan = layout.plan();
    this.typeParameters =
        Stream.concat(inherited.stream(), plan.partConstructors().stream())
            .flatMap(c -> c.typeParameters().stream())
            .distinct()
            .toList();
    this.types = outer.declaring(typeParameters);
    this.locals = new Locals(layout.file(), layout.field(plan.whole()).stream().toList());
    this.superCall = inherited.map(this::arguments).orElse(CodeBlock.of(""));
    plan.objects().stream().filter(part -> !(part instanceof HeldPart.Shared)).forEach(this::make);
    storing =
        layout.storedFields().initializers(StoredValue.Start.PARAMETER, this::storedParameter);
    making.add(layout.storedFields().initializers(StoredValue.Start.BODY, this::firstValue));
  }

  static CodeBlock newPart(Layout layout, HeldPart part, TypeNames types, CodeBlock arguments) {
    types.use(requireNonNull(part.tree().constructor()).flags());
    return TestHolder.of(layout, part)
        .map(holder -> holder.make(layout.subclass(part.part()).orElseThrow(), arguments, types))
        .orElseGet(() -> CodeBlock.of("new $T($L)", fieldType(layout, part, types), arguments));
  }

  static TypeName fieldType(Layout layout, HeldPart part, TypeNames types) {
    return layout
        .subclass(part.part())
        .map(
            subclass ->
                TestHolder.of(layout, part)
                    .map(holder -> holder.subclassType(subclass, types))
                    .orElse(subclass))
        .orElseGet(() -> types.plain(part.part().type()));
  }

  private void make(HeldPart part) {
    String field = layout.field(part.part()).orElseThrow();
    Method constructor = part.tree().constructor();
    if (constructor != null) {
      making.addStatement(
          "this.$N = $L", field, newPart(layout, part, types, arguments(constructor)));
      return;
    }
    String name = locals.take(field);
    TypeName type = types.plain(part.part().type());
    SourceFile file = layout.file();
    varargs = false;
    document(name, part.part().type());
    nullChecks.addStatement(
        "$T.requireNonNull($N, $S)",
        file.className("java.util", "Objects"),
        name,
        part.tree().label());
    if (part.tree().nature() == PartTree.Nature.OBJECT) {
      parameters.add(ParameterSpec.builder(type, name).build());
      making.addStatement("this.$N = $N", field, name);
    } else {
      TypeName mixin =
          ParameterizedTypeName.get(
              file.runtime("Mixin"),
              WildcardTypeName.supertypeOf(types.of(plan.whole().type())),
              WildcardTypeName.subtypeOf(type));
      parameters.add(ParameterSpec.builder(mixin, name).build());
      making.addStatement(
          "this.$N = $T.bound($N.bind($L), $S)",
          field,
          file.runtime("Checks"),
          name,
          layout
              .field(plan.whole())
              .map(self -> CodeBlock.of("$N", self))
              .orElseGet(() -> ClassCalls.whole(layout, CodeBlock.of("this"), types)),
          part.tree().label());
    }
  }

  private CodeBlock arguments(Method constructor) {
    List<String> names = new ArrayList<>();
    for (Method.Parameter parameter : constructor.parameters()) {
      names.add(locals.take(parameter.name()));
      document(names.get(names.size() - 1), constructor.owner().type().erasure());
      parameters.add(Signatures.parameter(parameter, names.get(names.size() - 1), types));
      varargs =
          constructor.is(Flag.VARARGS)
              && parameter.type() instanceof Array
              && Signatures.isReifiable(parameter.type());
    }
    thrown.addAll(constructor.thrown());
    types.use(constructor.flags());
    return Signatures.names(names);
  }

  private CodeBlock storedParameter(int position) {
    StoredField field = plan.settlement().stored().get(position);
    String name = locals.take(field.fieldName());
    document(name, field.part().type().erasure());
    parameters.add(ParameterSpec.builder(types.of(field.value().type()), name).build());
    varargs = false;
    return CodeBlock.of("$N", name);
  }

  private CodeBlock firstValue(int position) {
    Part field = plan.settlement().stored().get(position).part();
    Call call = requireNonNull(plan.firstValues().get(field)).forwardedCall().orElseThrow();
    thrown.addAll(call.method().thrown());
    EnclosingClass whole =
        EnclosingClass.of(plan.extended(), types, CodeBlock.of("this"), Integer.MAX_VALUE);
    return new Expressions(layout, whole, types, call.method().head(), List.of(), locals).of(call);
  }

  private void document(String parameter, JavaType owner) {
    documentation.add("@param $N for $L\n", parameter, Provenance.code(owner.toString()));
  }

  /** Gives a method these parameters, and has it refuse a null object or mixin. */
  MethodSpec.Builder accepting(MethodSpec.Builder method) {
    return method
        .addTypeVariables(types.declarations(typeParameters))
        .addParameters(parameters)
        .varargs(varargs)
        .addCode(nullChecks.build());
  }

  List<String> parameterNames() {
    return Lists.map(parameters, ParameterSpec::name);
  }

  MethodSpec ofComposition(Modifier[] modifiers) {
    MethodSpec.Builder method = MethodSpec.constructorBuilder().addModifiers(modifiers);
    if (plan.classForm().isPresent() && !parameters.isEmpty()) {
      method.addJavadoc(documentation.build());
    }
    if (!superCall.isEmpty()) {
      method.addStatement("super($L)", superCall);
    }
    thrown.forEach(type -> method.addException(types.of(type)));
    return accepting(method).addCode(storing).addCode(making.build()).build();
  }

  MethodSpec ofBoundMixin() {
    String self = layout.field(plan.whole()).orElseThrow();
    return MethodSpec.constructorBuilder()
        .addTypeVariables(types.declarations(typeParameters))
        .addParameter(types.of(plan.whole().type()), self)
        .addParameters(parameters)
        .addStatement("this.$1N = $1N", self)
        .addCode(making.build())
        .build();
  }
}
