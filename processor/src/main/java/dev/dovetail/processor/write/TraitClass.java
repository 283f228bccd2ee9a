package dev.dovetail.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.Definition;
import dev.dovetail.processor.model.HeldPart;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;

/** Writes the subclass through which a trait's calls on itself reach the composition. */
final class TraitClass {
  private TraitClass() {}

  static TypeSpec write(Layout layout, HeldPart.Subclassed part, TypeNames types) {
    Declared trait = (Declared) part.part().type();
    TypeSpec.Builder type =
        types
            .file()
            .nestedClass(layout.subclass(part.part()).orElseThrow())
            .addModifiers(Modifier.FINAL);
    Optional<TestHolder> holder = TestHolder.of(layout, part);
    if (holder.isEmpty()) {
      type.addModifiers(Modifier.PRIVATE);
    }
    CodeBlock whole =
        holder.map(TestHolder::whole).orElse(CodeBlock.of("$T.this", layout.composition()));
    if (!isInner(part)) {
      type.addModifiers(Modifier.STATIC);
    }
    EnclosingClass enclosing =
        EnclosingClass.of(trait, types, whole, part.part().id())
            .linking(LayerLinks.addTo(type, layout, part, whole, types));
    types.extend(type, trait);
    if (part.addsSerializable()) {
      type.addSuperinterface(types.file().className("java.io", "Serializable"));
      if (!trait.is(Flag.INTERFACE)) {
        type.addMethod(LibraryGuards.writeObject(trait.declaration(), types));
      }
    }
    if (part.addsSerializable() || new Lints(types.file()).isSerializable(trait)) {
      new Lints(types.file()).lacksSerialVersion(trait);
    }
    Method inherited = requireNonNull(part.tree().constructor());
    if (inherited.arity() > 0 || !inherited.thrown().isEmpty()) {
      Signatures.Head head = Signatures.like(inherited, "<init>", types);
      type.addMethod(
          head.builder().addStatement("super($L)", Signatures.names(head.parameters())).build());
    }
    Predicate<Definition> guarded =
        d ->
            d.purpose().isPrecaution()
                && !trait.is(Flag.INTERFACE)
                && d.body() instanceof Body.Invoke;
    MethodWriter.addAll(
        type,
        layout,
        enclosing,
        types,
        Lists.map(Lists.filter(part.definitions(), guarded.negate()), Definition::implementation));
    Lists.filter(part.definitions(), guarded)
        .forEach(
            definition -> type.addMethod(precaution(definition, part, layout, enclosing, types)));
    part.ownCalls()
        .forEach(
            method ->
                type.addMethod(
                    ownCall(
                            layout.ownName(part.part(), method),
                            method,
                            enclosing.inherited(),
                            types)
                        .build()));
    return holder.map(outer -> outer.around(type.build(), types)).orElseGet(type::build);
  }

  /**
   * An inner class has its outer instance before the trait's constructor runs; a field would not.
   */
  static boolean isInner(HeldPart part) {
    return !part.definitions().isEmpty()
        || !FreeVariables.of(List.of(part.part().type())).isEmpty();
  }

  /**
   * Keeps the trait's own method while its ancestor is stateless, or while the trait is being made:
   * its constructor cannot come back through the whole, which does not hold the part yet.
   */
  private static MethodSpec precaution(
      Definition definition,
      HeldPart part,
      Layout layout,
      EnclosingClass enclosing,
      TypeNames types) {
    Method goal = definition.goal();
    Signatures.Head head = Signatures.overriding(goal, types);
    head.types().use(goal.flags());
    CodeBlock keepsOwn =
        definition.purpose() == Definition.Purpose.TWIN
            ? CodeBlock.of("$N", types.file().statelessFlag(goal.owner()))
            : CodeBlock.of(
                "$L.$N == null", enclosing.composition(), layout.field(part.part()).orElseThrow());
    head.builder()
        .beginControlFlow("if ($L)", keepsOwn)
        .addStatement(
            goal.result().equals(Primitive.VOID) ? "super.$N($L)" : "return super.$N($L)",
            goal.name(),
            Signatures.names(head.parameters()))
        .nextControlFlow("else");
    MethodWriter.addBranch(
        head,
        layout,
        enclosing,
        goal,
        (Body.Invoke) definition.body(),
        new Locals(layout.file(), head.parameters()),
        false);
    return head.builder().endControlFlow().build();
  }

  /** A method that calls the inherited one, for code that cannot say {@code super}. */
  static MethodSpec.Builder ownCall(
      String name, Method method, CodeBlock inherited, TypeNames types) {
    Signatures.Head head = Signatures.like(method, name, types);
    types.use(method.flags());
    CodeBlock call =
        CodeBlock.of("$L.$N($L)", inherited, method.name(), Signatures.names(head.parameters()));
    return head.builder()
        .addStatement(method.result().equals(Primitive.VOID) ? "$L" : "return $L", call);
  }
}
