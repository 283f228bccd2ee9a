package dev.dovetail.runtime.internal.link;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.runtime.internal.Rejection;
import dev.dovetail.runtime.internal.reflect.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Writes the instructions of one method. Each call is direct where the JVM would allow it, and else
 * goes through a constant handle. A method that pushes a value returns the class that it has.
 */
final class Emitter {
  /** Code that pushes one value. */
  interface Operand {
    Class<?> push();
  }

  private final ClassBuilder owner;
  private final Host host;
  private final MethodType type;
  private final CodeSizeEvaluator size;
  private final GeneratorAdapter asm;

  Emitter(ClassBuilder owner, MethodVisitor code, int access, String name, MethodType type) {
    this.owner = owner;
    this.host = owner.host();
    this.type = type;
    this.size = new CodeSizeEvaluator(code);
    this.asm = new GeneratorAdapter(size, access, name, type.toMethodDescriptorString());
  }

  static org.objectweb.asm.commons.Method signature(String name, MethodType type) {
    return new org.objectweb.asm.commons.Method(name, type.toMethodDescriptorString());
  }

  GeneratorAdapter asm() {
    return asm;
  }

  ClassBuilder owner() {
    return owner;
  }

  MethodType type() {
    return type;
  }

  int bytesWritten() {
    return size.getMaxSize();
  }

  Class<?> argument(int index) {
    asm.loadArg(index);
    return type.parameterType(index);
  }

  Class<?> field(String name, Class<?> fieldType) {
    asm.loadThis();
    asm.getField(owner.type(), name, Type.getType(fieldType));
    return fieldType;
  }

  Operand text(String text) {
    return () -> {
      asm.push(text);
      return String.class;
    };
  }

  /** Stores the value on the stack, and gives the code that pushes it again. */
  Operand store(Class<?> valueType) {
    int local = asm.newLocal(Type.getType(valueType));
    asm.storeLocal(local);
    return () -> {
      asm.loadLocal(local);
      return valueType;
    };
  }

  void returnValue(Class<?> valueType) {
    convert(valueType, type.returnType());
    asm.returnValue();
  }

  /** Casts, boxes or unboxes the value on the stack. The derivation has shown that it fits. */
  Class<?> convert(Class<?> from, Class<?> to) {
    if (to.isAssignableFrom(from)) {
      return from;
    } else if (from.isPrimitive()) {
      asm.valueOf(Type.getType(from));
    } else if (to.isPrimitive()) {
      Class<?> box = methodType(to).wrap().returnType();
      convert(from, box);
      asm.invokeVirtual(Type.getType(box), signature(to.getName() + "Value", methodType(to)));
    } else if (host.canName(to)) {
      asm.checkCast(Type.getType(to));
    } else if (!to.isInterface()) {
      // The verifier takes any object for an interface, but a class needs the cast.
      throw cannotCast(to);
    }
    return to;
  }

  private Rejection cannotCast(Class<?> to) {
    Class<?> implemented = host.implemented();
    String what =
        "%s, which a method of %s mentions, cannot be reached"
            .formatted(to.getTypeName(), implemented.getName());
    return Types.isOpen(implemented)
        ? Rejection.of(
            Code.INACCESSIBLE,
            what + " from its package",
            "Make " + to.getSimpleName() + " public, in a package that is exported.")
        : Access.denied(what, implemented);
  }

  /** Pushes whether the value is an instance of the class. */
  void instanceOf(Operand value, Class<?> tested) {
    if (host.canName(tested)) {
      value.push();
      asm.instanceOf(Type.getType(tested));
    } else {
      instanceOfConstant(value, tested, () -> tested);
    }
  }

  void instanceOfConstant(Operand value, Object key, Supplier<Object> tested) {
    owner.pushConstant(asm, key, Class.class, tested);
    value.push();
    asm.invokeVirtual(
        Type.getType(Class.class),
        signature("isInstance", methodType(boolean.class, Object.class)));
  }

  /**
   * Calls an instance method on the first operand.
   *
   * @param declarations the method, then those that it overrides
   * @param receivers classes that the receiver is known to have, the best first
   */
  Class<?> call(
      List<java.lang.reflect.Method> declarations,
      List<Class<?>> receivers,
      List<Operand> operands) {
    java.lang.reflect.Method method = declarations.get(0);
    List<Class<?>> heirs =
        Stream.concat(receivers.stream(), Stream.of(method.getDeclaringClass()))
            .filter(method.getDeclaringClass()::isAssignableFrom)
            .toList();
    Optional<Class<?>> through = heirs.stream().filter(host::canName).findFirst();
    if (through.isEmpty() || !host.canCall(method)) {
      MethodHandle handle = Access.method(declarations, heirs);
      return callHandle(List.of(method, heirs), handle.type(), () -> handle, operands);
    }
    Class<?> receiver = through.get();
    MethodType called = typeOf(method);
    push(operands, called.insertParameterTypes(0, receiver));
    if (receiver.isInterface()) {
      asm.invokeInterface(Type.getType(receiver), signature(method.getName(), called));
    } else {
      asm.invokeVirtual(Type.getType(receiver), signature(method.getName(), called));
    }
    return method.getReturnType();
  }

  /** Calls the public static method that has the name and takes that many arguments. */
  Class<?> callStatic(Class<?> home, String name, List<Operand> operands) {
    java.lang.reflect.Method method =
        Arrays.stream(home.getMethods())
            .filter(m -> m.getName().equals(name) && m.getParameterCount() == operands.size())
            .findFirst()
            .orElseThrow();
    MethodType called = typeOf(method);
    if (!host.canName(home)) {
      return callHandle(method, called, () -> Access.method(List.of(method), List.of()), operands);
    }
    push(operands, called);
    asm.invokeStatic(Type.getType(home), signature(name, called));
    return method.getReturnType();
  }

  Class<?> construct(Constructor<?> constructor, List<Operand> operands) {
    Class<?> made = constructor.getDeclaringClass();
    if (!host.canName(made) || !host.canCall(constructor)) {
      MethodHandle handle = Access.constructor(constructor);
      return callHandle(constructor, handle.type(), () -> handle, operands);
    }
    MethodType called = methodType(void.class, constructor.getParameterTypes());
    asm.newInstance(Type.getType(made));
    asm.dup();
    push(operands, called);
    asm.invokeConstructor(Type.getType(made), signature("<init>", called));
    return made;
  }

  /** Calls a handle that need not exist yet, at as much of the type as can be named here. */
  Class<?> callHandle(
      Object key, MethodType wanted, Supplier<MethodHandle> handle, List<Operand> operands) {
    MethodType called = host.nameable(wanted);
    owner.pushConstant(
        asm, List.of(key, called), MethodHandle.class, () -> handle.get().asType(called));
    push(operands, called);
    asm.invokeVirtual(Type.getType(MethodHandle.class), signature("invokeExact", called));
    return called.returnType();
  }

  /** Calls a method of this object, or its interface's default, with this method's arguments. */
  Class<?> passOn(Type target, boolean isInterface, String name, MethodType called) {
    asm.loadThis();
    for (int i = 0; i < called.parameterCount(); i++) {
      convert(argument(i), called.parameterType(i));
    }
    asm.visitMethodInsn(
        INVOKESPECIAL,
        target.getInternalName(),
        name,
        called.toMethodDescriptorString(),
        isInterface);
    return called.returnType();
  }

  private void push(List<Operand> operands, MethodType called) {
    for (int i = 0; i < operands.size(); i++) {
      convert(operands.get(i).push(), called.parameterType(i));
    }
  }

  static MethodType typeOf(java.lang.reflect.Method method) {
    return methodType(method.getReturnType(), method.getParameterTypes());
  }
}
