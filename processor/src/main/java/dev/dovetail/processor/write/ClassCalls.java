package dev.dovetail.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.HeldPart;
import java.util.List;
import java.util.Optional;

/** Writes how generated code reaches the user's class, where that extends the generated one. */
final class ClassCalls {
  private ClassCalls() {}

  /** The whole, at the user's class. */
  static CodeBlock whole(Layout layout, CodeBlock composition, TypeNames types) {
    return layout.plan().classForm().isEmpty()
        ? composition
        : CodeBlock.of("(($T) $L)", types.plain(layout.plan().whole().type()), composition);
  }

  /**
   * What a call of the whole's method is made on. The class's own fields are set only after the
   * parts are made.
   */
  static CodeBlock receiver(Layout layout, Method callee, CodeBlock composition, TypeNames types) {
    ClassPlan plan = layout.plan();
    boolean own = callee.owner().equals(plan.root().declaration());
    CodeBlock receiver =
        isMember(callee, plan, layout.file().java())
            ? composition
            : whole(layout, composition, types);
    return own || callee.is(Flag.ABSTRACT)
        ? layout
            .storedFields()
            .areComputed(composition)
            .or(() -> arePartsMade(layout, composition))
            .map(
                made ->
                    CodeBlock.of(
                        "$T.ready($L,$W$L,$W$S)",
                        layout.file().runtime("Checks"),
                        receiver,
                        made,
                        callee.head()))
            .orElse(receiver)
        : receiver;
  }

  private static Optional<CodeBlock> arePartsMade(Layout layout, CodeBlock composition) {
    return layout.plan().objects().stream()
        .filter(part -> !(part instanceof HeldPart.Shared))
        .reduce((earlier, last) -> last)
        .map(
            last ->
                CodeBlock.of(
                    "$L.$N != null", composition, layout.field(last.part()).orElseThrow()));
  }

  /** Whether the generated class has the method, at the types that the call counts on. */
  private static boolean isMember(Method callee, ClassPlan plan, JavaModel java) {
    List<Method> named = java.members().named(plan.extended(), callee.name());
    return Lists.any(
        named,
        member ->
            member.typeParameters().isEmpty()
                && member.parameterTypes().equals(callee.parameterTypes())
                && member.result().equals(callee.result())
                && member.thrown().equals(callee.thrown()));
  }

  /**
   * The generated class's overloads, which the compiler does not know the user's class to have yet.
   */
  static List<Method> overloads(Layout layout, Method callee) {
    return Lists.filter(
        layout.file().java().members().named(layout.plan().extended(), callee.name()),
        other ->
            other.arity() == callee.arity()
                && !other.parameterTypes().equals(callee.parameterTypes()));
  }
}
