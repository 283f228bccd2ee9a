package dev.dovetail.runtime.internal.link;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;

import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Variable;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.runtime.internal.reflect.Types;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Writes the code that pushes a derived value. Each method returns the class of what it pushed. */
final class ValueWriter {
  private final Linker linker;
  private final Method goal;
  private final Emitter code;
  private final Host host;
  private final List<Emitter.Operand> results;

  /**
   * Starts on one leaf of a method.
   *
   * @param results the results of the calls that are made so far
   */
  ValueWriter(Linker linker, Method goal, Emitter code, List<Emitter.Operand> results) {
    this.linker = linker;
    this.goal = goal;
    this.code = code;
    this.host = code.owner().host();
    this.results = results;
  }

  /** The method's own declaration, then those that it overrides. */
  static List<java.lang.reflect.Method> declarations(Method method) {
    return Stream.concat(Stream.of(method.origin()), method.overridden().stream())
        .map(Types::loaded)
        .toList();
  }

  Class<?> call(Call call) {
    return call(call.method(), call.values());
  }

  private Class<?> call(Method method, List<Value> receiverAndArguments) {
    List<Class<?>> receivers = classesOf(receiverAndArguments.get(0).type()).toList();
    return code.call(declarations(method), receivers, operands(receiverAndArguments));
  }

  private static Stream<Class<?>> classesOf(JavaType type) {
    return type instanceof Variable use
        ? use.variable().bounds().stream().flatMap(ValueWriter::classesOf)
        : Stream.of(Types.erase(type));
  }

  private List<Emitter.Operand> operands(List<Value> values) {
    return values.stream().<Emitter.Operand>map(value -> () -> push(value)).toList();
  }

  Class<?> push(Value value) {
    if (value instanceof Value.Argument argument) {
      return code.argument(argument.index());
    } else if (value instanceof Value.Element) {
      return code.argument(0);
    } else if (value instanceof Value.Result result) {
      return results.get(result.index()).push();
    } else if (value instanceof Value.Held held) {
      return code.field(
          DerivedClassWriter.heldField(held.index()), host.nameable(Types.erase(held.type())));
    } else if (value instanceof Value.PartObject object) {
      return part(object.part());
    } else if (value instanceof Value.Component component) {
      return call(component.accessor(), List.of(component.of()));
    } else if (value instanceof Value.Packed packed) {
      return code.construct(canonicalConstructor(packed.type()), operands(packed.components()));
    } else if (value instanceof Value.Widened widened) {
      return push(widened.of());
    } else if (value instanceof Value.Remade remade) {
      return remade(remade);
    } else if (value instanceof Value.View view) {
      return view(view);
    } else if (value instanceof Value.Nested nested) {
      return nested(nested);
    } else if (value instanceof Value.Unwrapped unwrapped) {
      return unwrapped(unwrapped);
    }
    throw new IllegalArgumentException("Only the cases of an @Operation give " + value);
  }

  private Class<?> part(Part part) {
    Emitter.Operand field =
        () ->
            code.field(
                DerivedClassWriter.partField(part),
                DerivedClassWriter.partFieldType(linker, host, part));
    if (!linker.isMixin(part)) {
      return field.push();
    }
    Emitter.Operand bound =
        () -> {
          Type cell = Type.getType(field.push());
          code.asm().invokeVirtual(cell, Emitter.signature("get", methodType(Object.class)));
          return Object.class;
        };
    return code.callStatic(
        linker.support().checks(),
        "made",
        List.of(bound, code.text(part.name()), code.text(goal.head())));
  }

  private static Constructor<?> canonicalConstructor(JavaType type) {
    Class<?> record = Types.erase(type);
    try {
      return record.getDeclaredConstructor(
          Arrays.stream(record.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new LinkageError(record.getName() + " has no canonical constructor", e);
    }
  }

  private Class<?> remade(Value.Remade value) {
    Label absent = new Label();
    Label done = new Label();
    push(value.of());
    code.asm().ifNull(absent);
    Class<?> made = push(value.copy());
    code.asm().goTo(done);
    code.asm().mark(absent);
    code.asm().visitInsn(ACONST_NULL);
    code.asm().mark(done);
    return made;
  }

  private Class<?> view(Value.View view) {
    List<Emitter.Operand> operands = new ArrayList<>(operands(List.of(view.source())));
    if (!(view.element() instanceof Value.Element)) {
      Object converter = converter(view.element());
      operands.add(
          () -> {
            code.owner().pushConstant(code.asm(), converter, Function.class, () -> converter);
            return Function.class;
          });
    }
    return code.callStatic(linker.support().views(), view.container().viewMethod(), operands);
  }

  /** An element is computed from nothing but the old one, so one function serves every call. */
  private Object converter(Value element) {
    ClassBuilder function = new ClassBuilder(host, Function.class);
    GeneratorAdapter constructor = function.constructor(List.of()).asm();
    constructor.returnValue();
    constructor.endMethod();
    Emitter apply = function.method(ACC_PUBLIC, "apply", MethodType.genericMethodType(1));
    apply.returnValue(new ValueWriter(linker, goal, apply, List.of()).push(element));
    apply.asm().endMethod();
    function.define();
    function.initialize(element);
    return function.newInstance();
  }

  private Class<?> nested(Value.Nested nested) {
    DerivedClass derived = linker.derivedClasses().get(nested.classId());
    boolean isView = derived.form() == DerivedClass.Form.VIEW;
    List<Class<?>> parameters =
        isView ? List.of(Object[].class) : DerivedClassWriter.heldTypes(derived);
    return code.callHandle(
        List.of("new", nested.classId()),
        methodType(Types.erase(derived.type()), parameters),
        () -> linker.classOf(nested.classId()).constructorHandle(),
        isView
            ? List.of(() -> code.field(DerivedClassWriter.ALL_PARTS, Object[].class))
            : operands(nested.held()));
  }

  private Class<?> unwrapped(Value.Unwrapped value) {
    Emitter.Operand whole = () -> push(value.of());
    Class<?> wanted = host.nameable(Types.erase(value.type()));
    String field = DerivedClassWriter.heldField(value.held());
    Label foreign = new Label();
    Label done = new Label();
    code.instanceOfConstant(
        whole,
        List.of("class", value.classId()),
        () -> linker.classOf(value.classId()).definedClass());
    code.asm().ifZCmp(GeneratorAdapter.EQ, foreign);
    code.callHandle(
        List.of(field, value.classId()),
        methodType(wanted, Object.class),
        () -> linker.classOf(value.classId()).getter(field),
        List.of(whole));
    code.asm().goTo(done);
    code.asm().mark(foreign);
    code.convert(whole.push(), wanted);
    code.asm().mark(done);
    return wanted;
  }
}
