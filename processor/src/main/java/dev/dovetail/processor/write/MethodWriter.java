package dev.dovetail.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Hierarchy;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.model.Carried;
import dev.dovetail.processor.model.Identifiers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes one derived method, and the helpers that a long dispatch continues in. */
final class MethodWriter {
  /** Keeps each method far below the 8,000 bytes past which the JVM stops compiling it. */
  private static final int BRANCHES_PER_METHOD = 64;

  /** A method being written, and the arguments as narrowed so far. */
  private record Frame(
      Signatures.Head head, List<String> arguments, List<JavaType> types, Locals locals) {
    MethodSpec.Builder code() {
      return head.builder();
    }
  }

  private final Layout layout;
  private final EnclosingClass enclosing;
  private final TypeNames outer;
  private final Method goal;
  private final Set<String> methodNames;
  private final List<MethodSpec> helpers = new ArrayList<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();
  private int branches;

  private MethodWriter(
      Layout layout,
      EnclosingClass enclosing,
      TypeNames outer,
      Method goal,
      Set<String> methodNames) {
    this.layout = layout;
    this.enclosing = enclosing;
    this.outer = outer;
    this.goal = goal;
    this.methodNames = methodNames;
  }

  /** Adds the methods to their class. */
  static void addAll(
      TypeSpec.Builder type,
      Layout layout,
      EnclosingClass enclosing,
      TypeNames types,
      List<Implementation> methods) {
    addAll(type, layout, enclosing, types, methods, Carried.NOTHING);
  }

  /** Adds the methods to their class, with the annotations that they carry. */
  static void addAll(
      TypeSpec.Builder type,
      Layout layout,
      EnclosingClass enclosing,
      TypeNames types,
      List<Implementation> methods,
      Carried carried) {
    Set<String> names =
        layout.file().java().members().of(enclosing.extended()).stream()
            .map(Method::name)
            .collect(Collectors.toCollection(HashSet::new));
    new Lints(layout.file()).check(enclosing.extended(), Lists.map(methods, Implementation::goal));
    for (Implementation method : methods) {
      MethodWriter writer = new MethodWriter(layout, enclosing, types, method.goal(), names);
      Signatures.Head head =
          method.isHelper()
              ? NodeBelow.helper(method, enclosing.extended(), types)
              : Signatures.overriding(method.goal(), carried, types);
      type.addMethod(writer.write(head, method.body())).addMethods(writer.helpers);
    }
  }

  /** Adds a body to a method that is being written; {@code nested} says that others follow it. */
  static void addBranch(
      Signatures.Head head,
      Layout layout,
      EnclosingClass enclosing,
      Method goal,
      Body.Invoke body,
      Locals locals,
      boolean nested) {
    new MethodWriter(layout, enclosing, head.types(), goal, Set.of())
        .leaf(body, new Frame(head, head.parameters(), goal.parameterTypes(), locals), nested);
  }

  private MethodSpec write(Signatures.Head head, Body body) {
    Provenance.of(body, layout).ifPresent(line -> head.builder().addJavadoc("$L\n", line));
    statements(body, frame(head, goal.parameterTypes()));
    while (!pending.isEmpty()) {
      branches = 0;
      pending.remove().run();
    }
    return head.builder().build();
  }

  private Frame frame(Signatures.Head head, List<JavaType> types) {
    return new Frame(head, head.parameters(), types, new Locals(layout.file(), head.parameters()));
  }

  private void statements(Body body, Frame frame) {
    if (body instanceof Body.Dispatch dispatch) {
      dispatch(dispatch, frame, false);
    } else {
      leaf(body, frame, false);
    }
  }

  private void dispatch(Body.Dispatch dispatch, Frame frame, boolean nested) {
    int position = dispatch.parameter();
    String tested = frame.arguments().get(position);
    List<Body.Branch> all = dispatch.branches();
    for (int i = 0; i < all.size(); i++) {
      if (++branches > BRANCHES_PER_METHOD) {
        give(
            continuation(new Body.Dispatch(position, all.subList(i, all.size())), frame),
            frame,
            nested);
        return;
      }
      Body.Branch branch = all.get(i);
      Frame inside = open(branch, position, frame);
      if (branch.body() instanceof Body.Dispatch further) {
        dispatch(further, inside, true);
      } else {
        leaf(branch.body(), inside, true);
      }
      frame.code().endControlFlow();
    }
    frame
        .code()
        .addStatement(
            "throw $T.unmatched($N, $S, $S)",
            checks(),
            tested,
            goal.parameters().get(position).name(),
            goal.head());
  }

  private Frame open(Body.Branch branch, int position, Frame frame) {
    CodeBlock tested = tested(frame, position, branch.type());
    Locals locals = frame.locals().block();
    List<String> arguments = new ArrayList<>(frame.arguments());
    List<JavaType> types = new ArrayList<>(frame.types());
    if (branch.type().equals(types.get(position))) {
      frame.code().beginControlFlow("if ($L != null)", tested);
    } else if (reads(branch.body(), position)) {
      arguments.set(
          position,
          locals.take(
              frame.head().parameters().get(position)
                  + Identifiers.capitalized(Layout.wordFor(branch.type()))));
      types.set(position, branch.type());
      frame
          .code()
          .beginControlFlow(
              "if ($L instanceof $T $N)",
              tested,
              frame.head().types().plain(branch.type()),
              arguments.get(position));
    } else {
      frame
          .code()
          .beginControlFlow(
              "if ($L instanceof $T)", tested, frame.head().types().plain(branch.type()));
    }
    return new Frame(frame.head(), arguments, types, locals);
  }

  /** ecj takes two spellings of one type argument for two types, so the case's own is used. */
  private CodeBlock tested(Frame frame, int position, JavaType branch) {
    CodeBlock argument = CodeBlock.of("$N", frame.arguments().get(position));
    Hierarchy hierarchy = layout.file().java().hierarchy();
    if (!(frame.types().get(position) instanceof Declared sealed)) {
      return argument;
    }
    TypeNames types = frame.head().types();
    return hierarchy
        .supertype(branch, sealed.declaration())
        .map(Captures::nameable)
        .filter(
            own ->
                own.children().size() == sealed.children().size()
                    && IntStream.range(0, own.children().size())
                        .anyMatch(i -> isRespelt(own.children().get(i), sealed.children().get(i))))
        .map(
            own -> {
              types.file().suppress("unchecked");
              return CodeBlock.of(
                  "($T) ($T) $L", types.plain(own), types.plain(hierarchy.object()), argument);
            })
        .orElse(argument);
  }

  private boolean isRespelt(JavaType one, JavaType other) {
    return !one.equals(other) && layout.file().java().hierarchy().isSame(one, other);
  }

  private static boolean reads(Body body, int position) {
    return Lists.any(
        body.allValues(),
        value -> value instanceof Value.Argument argument && argument.index() == position);
  }

  private CodeBlock continuation(Body.Dispatch rest, Frame frame) {
    String name = Identifiers.fresh(goal.name() + "Rest", methodNames::contains);
    methodNames.add(name);
    List<Method.Parameter> parameters =
        IntStream.range(0, goal.arity())
            .mapToObj(i -> goal.parameters().get(i).with(frame.types().get(i)))
            .toList();
    Method narrowed =
        new Method(
            goal.origin(),
            goal.flags(),
            goal.typeParameters(),
            parameters,
            goal.result(),
            goal.thrown(),
            Annotations.NONE,
            List.of());
    pending.add(
        () -> {
          Signatures.Head head = Signatures.like(narrowed, name, outer);
          dispatch(rest, frame(head, frame.types()), false);
          helpers.add(head.builder().addModifiers(Modifier.PRIVATE).build());
        });
    return CodeBlock.of("$N($L)", name, Signatures.names(frame.arguments()));
  }

  private void leaf(Body body, Frame frame, boolean nested) {
    TypeNames types = frame.head().types();
    if (!(body instanceof Body.Invoke invoke)) {
      give(inherited(frame), frame, nested);
      return;
    }
    Expressions expressions =
        new Expressions(layout, enclosing, types, goal.head(), frame.arguments(), frame.locals());
    if (invoke.forwards()) {
      give(expressions.of(invoke.calls().get(0)), frame, nested);
      return;
    }
    List<String> results = new ArrayList<>();
    for (Call call : invoke.calls()) {
      CodeBlock expression = expressions.of(call);
      results.add(expressions.nextResult(call));
      frame
          .code()
          .addStatement(
              "$T $N = $L",
              types.plain(call.method().result()),
              results.get(results.size() - 1),
              expression);
    }
    checkNulls(invoke, results, frame.code());
    give(expressions.of(invoke.result()), frame, nested);
  }

  private void checkNulls(Body.Invoke invoke, List<String> results, MethodSpec.Builder code) {
    boolean yieldsNull = layout.plan().derivedClasses().mayYieldNull(goal, invoke);
    if (yieldsNull) {
      CodeBlock allNull =
          CodeBlock.join(Lists.map(results, result -> CodeBlock.of("$N == null", result)), " && ");
      code.beginControlFlow("if ($L)", allNull).addStatement("return null").endControlFlow();
    }
    for (int i = 0; i < results.size(); i++) {
      Call call = invoke.calls().get(i);
      if (!(call.method().result() instanceof Primitive) && !(yieldsNull && results.size() == 1)) {
        code.addStatement(
            "$T.present($N, $S, $S)", checks(), results.get(i), call.part().name(), goal.head());
      }
    }
  }

  private CodeBlock inherited(Frame frame) {
    List<CodeBlock> arguments = new ArrayList<>();
    for (int i = 0; i < goal.arity(); i++) {
      JavaType declared = goal.parameterTypes().get(i);
      String name = frame.arguments().get(i);
      arguments.add(
          frame.types().get(i).equals(declared)
              ? CodeBlock.of("$N", name)
              : CodeBlock.of("($T) $N", frame.head().types().plain(declared), name));
    }
    return CodeBlock.of(
        "$L.$N($L)",
        enclosing.isWhole()
            ? layout.superCalls().qualifier(goal, frame.head().types())
            : enclosing.inherited(),
        goal.name(),
        CodeBlock.join(arguments, ", "));
  }

  private void give(CodeBlock value, Frame frame, boolean nested) {
    if (!goal.result().equals(Primitive.VOID)) {
      frame.code().addStatement("return $L", value);
    } else if (nested) {
      frame.code().addStatement(value).addStatement("return");
    } else {
      frame.code().addStatement(value);
    }
  }

  private ClassName checks() {
    return layout.file().runtime("Checks");
  }
}
