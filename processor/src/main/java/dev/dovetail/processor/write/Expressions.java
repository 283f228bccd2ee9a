package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.InheritedMethods;
import dev.dovetail.processor.model.StoredField;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the values and calls of one branch of a method. */
final class Expressions {
  private final Layout layout;
  private final EnclosingClass enclosing;
  private final TypeNames types;
  private final String method;
  private final List<String> arguments;
  private final Locals locals;
  private final List<String> results = new ArrayList<>();
  private final Deque<String> elements = new ArrayDeque<>();

  /**
   * Starts a branch.
   *
   * @param method the method, as run-time messages name it
   * @param arguments the variables that hold its arguments in this branch
   */
  Expressions(
      Layout layout,
      EnclosingClass enclosing,
      TypeNames types,
      String method,
      List<String> arguments,
      Locals locals) {
    this.layout = layout;
    this.enclosing = enclosing;
    this.types = types;
    this.method = method;
    this.arguments = arguments;
    this.locals = locals;
  }

  /** Names the variable for the result of the next call. */
  String nextResult(Call call) {
    results.add(locals.take(Layout.wordFor(call.method().result())));
    return results.get(results.size() - 1);
  }

  CodeBlock of(Call call) {
    return enclosing.nodeId().isPresent() && layout.isCached(call)
        ? CodeBlock.of("$L.$N()", enclosing.object(), layout.cacheOf(call.part()))
        : uncached(call);
  }

  CodeBlock uncached(Call call) {
    Method callee = call.method();
    if (StoredField.isField(call.part())) {
      CodeBlock field =
          layout
              .storedFields()
              .variable(StoredField.position(call.part()), enclosing.composition(), callee.head());
      return callee.arity() == 0
          ? field
          : CodeBlock.of("$L = $L", field, of(call.arguments().get(0)));
    }
    types.use(callee.flags());
    if (call.receiver().type() instanceof Declared receiver && losesTypes(receiver, callee)) {
      types.file().suppress("unchecked");
    }
    boolean inherited = InheritedMethods.isReceiver(call.receiver());
    String name =
        inherited && !enclosing.isWhole()
            ? layout.superCalls().accessor(callee)
            : call.receiver() instanceof Value.PartObject object
                ? layout.ownName(object.part(), callee)
                : callee.name();
    List<Method> rivals =
        name.equals(callee.name()) && callee.arity() > 0
            ? RivalMethods.of(callee, call.receiver().type(), layout.file().java())
            : List.of();
    boolean onClass =
        layout.plan().classForm().isPresent()
            && call.receiver().equals(new Value.PartObject(layout.plan().whole()));
    boolean overloaded =
        !rivals.isEmpty() || (onClass && !ClassCalls.overloads(layout, callee).isEmpty());
    List<CodeBlock> passed = new ArrayList<>();
    for (int i = 0; i < callee.arity(); i++) {
      boolean spread = callee.is(Flag.VARARGS) && i == callee.arity() - 1;
      passed.add(
          argument(call.arguments().get(i), callee.parameterTypes().get(i), overloaded || spread));
    }
    CodeBlock receiver =
        inherited && enclosing.isWhole()
            ? layout.superCalls().qualifier(callee, types)
            : onClass
                ? ClassCalls.receiver(layout, callee, enclosing.composition(), types)
                : of(call.receiver());
    CodeBlock list = CodeBlock.join(passed, ",$W");
    return (overloaded && !inherited
            ? ExactGenericCall.neededFor(call, rivals, layout.file().java())
            : Optional.<ExactGenericCall>empty())
        .map(relay -> relay.call(receiver, list, types))
        .orElseGet(() -> CodeBlock.of("$L.$N($L)", receiver, name, list));
  }

  /** Whether the call is unchecked: a raw type's method, whose parameters were generic. */
  private boolean losesTypes(Declared receiver, Method callee) {
    return layout
            .file()
            .java()
            .hierarchy()
            .supertype(receiver, callee.owner())
            .filter(Declared::isRaw)
            .isPresent()
        && !callee.origin().declaration().parameterTypes().equals(callee.parameterTypes());
  }

  /** A cast keeps the compiler from picking another overload, or from wrapping an array. */
  private CodeBlock argument(Value value, JavaType parameter, boolean exact) {
    boolean cast = exact && !value.type().equals(parameter) && Captures.isNameable(parameter);
    return cast
        ? CodeBlock.of(
            value instanceof Value.Unwrapped || value instanceof Value.Remade
                ? "($T) ($L)"
                : "($T) $L",
            types.plain(parameter),
            of(value))
        : of(value);
  }

  CodeBlock of(Value value) {
    if (value instanceof Value.Argument argument) {
      return CodeBlock.of("$N", arguments.get(argument.index()));
    } else if (value instanceof Value.Result result) {
      return CodeBlock.of("$N", results.get(result.index()));
    } else if (value instanceof Value.Captured captured) {
      return enclosing.captured().get(captured.index());
    } else if (value instanceof Value.Held held) {
      return enclosing.held().get(held.index());
    } else if (value instanceof Value.Element) {
      return CodeBlock.of("$N", elements.element());
    } else if (value instanceof Value.PartObject object) {
      return part(object.part());
    } else if (value instanceof Value.Component component) {
      types.use(component.accessor().flags());
      return CodeBlock.of("$L.$N()", of(component.of()), component.accessor().name());
    } else if (value instanceof Value.Packed packed) {
      return CodeBlock.of(
          "new $T($L)",
          types.plain(packed.type()),
          list(packed.components().stream().map(this::of)));
    } else if (value instanceof Value.Widened widened) {
      types.file().suppress("unchecked");
      return CodeBlock.of(
          "($T) ($T) $L",
          types.plain(widened.type()),
          types.plain(layout.file().java().hierarchy().object()),
          of(widened.of()));
    } else if (value instanceof Value.Remade remade) {
      return CodeBlock.of("$L == null ? null : $L", of(remade.of()), of(remade.copy()));
    } else if (value instanceof Value.View view) {
      return view(view);
    } else if (value instanceof Value.Nested made) {
      return nested(made);
    } else if (value instanceof Value.Below below) {
      return NodeBelow.of(below, enclosing, types);
    } else if (value instanceof Value.Unwrapped child) {
      String merged = locals.take("merged" + Identifiers.capitalized(of(child.of()).toString()));
      return CodeBlock.of(
          "$1L instanceof $2T $3N ? $3N.$4N : $1L",
          of(child.of()),
          layout.derivedName(child.classId()),
          merged,
          layout.fields(child.classId()).held().get(child.held()));
    }
    return CodeBlock.of("this");
  }

  private CodeBlock part(Part part) {
    Optional<String> field = layout.field(part);
    if (field.isEmpty()) {
      return part.equals(layout.plan().whole())
          ? ClassCalls.whole(layout, enclosing.composition(), types)
          : enclosing.composition();
    } else if (layout.isShared(part)) {
      return SharedParts.reach(layout, part, enclosing);
    }
    CodeBlock held = CodeBlock.of("$L.$N", enclosing.composition(), field.get());
    if (enclosing.linked().contains(part)) {
      return LayerLinks.read(field.get(), held);
    }
    return part.id() >= enclosing.firstUnmade() && !part.equals(layout.plan().whole())
        ? CodeBlock.of(
            "$T.made($L, $S, $S)", types.file().runtime("Checks"), held, part.name(), method)
        : held;
  }

  private CodeBlock view(Value.View view) {
    ClassName views = types.file().runtime("Views");
    CodeBlock source = of(view.source());
    if (view.element() instanceof Value.Element) {
      return CodeBlock.of("$T.$N($L)", views, view.container().viewMethod(), source);
    }
    elements.push(locals.take("element"));
    CodeBlock convert = CodeBlock.of("$N -> $L", elements.element(), of(view.element()));
    elements.pop();
    return CodeBlock.of("$T.$N($L, $L)", views, view.container().viewMethod(), source, convert);
  }

  private CodeBlock nested(Value.Nested made) {
    List<JavaType> typeArguments =
        Stream.concat(
                Substitution.uses(layout.inheritedVariables(made.classId())).stream(),
                made.typeArguments().stream())
            .toList();
    Stream<CodeBlock> composition =
        layout.needsComposition(made) ? Stream.of(enclosing.composition()) : Stream.empty();
    CodeBlock passed =
        list(
            Stream.concat(
                composition,
                Stream.concat(made.captured().stream(), made.held().stream()).map(this::of)));
    ClassName name = layout.derivedName(made.classId());
    return layout.isCarrier(made.classId())
        ? SharedParts.make(name, Lists.map(typeArguments, types::of), passed)
        : CodeBlock.of("new $T($L)", types.applied(name, typeArguments), passed);
  }

  private static CodeBlock list(Stream<CodeBlock> items) {
    return CodeBlock.join(items.toList(), ",$W");
  }
}
