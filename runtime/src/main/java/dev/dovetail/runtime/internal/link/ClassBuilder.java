package dev.dovetail.runtime.internal.link;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.V17;

import dev.dovetail.calculus.fault.Code;
import dev.dovetail.runtime.internal.Rejection;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * One hidden class in the making. Hidden classes cannot name one another, so what the code cannot
 * name it reads from constants, which the JIT inlines just as well.
 *
 * <p>The constants are static final fields, filled from the class data. Dynamic constants would do,
 * but JDK 17 compiles no method in which one is still unresolved.
 */
final class ClassBuilder {
  private record Constant(int index, Class<?> type, Supplier<Object> value) {
    String field() {
      return "constant" + index;
    }
  }

  private final Host host;
  private final String name;
  private final ClassWriter writer = new FrameWriter();
  private final Map<Object, Constant> constants = new LinkedHashMap<>();
  private final List<Object> classData = new ArrayList<>();
  private @Nullable Lookup defined;
  private int helpers;

  ClassBuilder(Host host, Class<?> implemented) {
    this.host = host;
    this.name = host.className(implemented.getSimpleName() + "$Merged");
    String[] interfaces = {Type.getInternalName(implemented)};
    writer.visit(V17, ACC_FINAL | ACC_SUPER, name, null, "java/lang/Object", interfaces);
  }

  Host host() {
    return host;
  }

  Type type() {
    return Type.getObjectType(name);
  }

  void field(String field, Class<?> type) {
    writer.visitField(ACC_PRIVATE | ACC_FINAL, field, Type.getDescriptor(type), null, null);
  }

  Emitter method(int access, String method, MethodType type) {
    String descriptor = type.toMethodDescriptorString();
    MethodVisitor code = writer.visitMethod(access, method, descriptor, null, null);
    return new Emitter(this, code, access, method, type);
  }

  /** Starts the constructor, past the call of {@code Object}'s. */
  Emitter constructor(List<Class<?>> parameters) {
    Emitter code = method(ACC_PRIVATE, "<init>", methodType(void.class, parameters));
    code.asm().loadThis();
    code.asm().visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    return code;
  }

  /** A name for a private method that takes over from the given one. */
  String helperName(String method) {
    return method + "$continued" + helpers++;
  }

  /**
   * Pushes a constant.
   *
   * @param key equal keys share a constant
   * @param value asked for in {@link #initialize}
   */
  void pushConstant(GeneratorAdapter code, Object key, Class<?> type, Supplier<Object> value) {
    Constant constant =
        constants.computeIfAbsent(key, unused -> new Constant(constants.size(), type, value));
    code.getStatic(type(), constant.field(), Type.getType(type));
  }

  void define() {
    writeInitializer();
    try {
      defined = host.define(writer.toByteArray(), classData);
    } catch (MethodTooLargeException | ClassTooLargeException tooLarge) {
      String where = tooLarge instanceof MethodTooLargeException m ? "." + m.getMethodName() : "";
      throw Rejection.of(
          Code.LIMIT,
          host.implemented().getSimpleName() + where + " needs more code than the JVM allows",
          "Split the interface, or let one part give more of it.");
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot define " + name, e);
    }
  }

  /**
   * Fills in the constants, once all the classes that they mention are defined.
   *
   * @param retained lives as long as the class does
   */
  void initialize(Object retained) {
    constants.values().forEach(constant -> classData.add(constant.value().get()));
    classData.add(retained);
    reflect(lookup -> lookup.ensureInitialized(lookup.lookupClass()));
  }

  Class<?> definedClass() {
    return requireNonNull(defined).lookupClass();
  }

  MethodHandle constructorHandle() {
    return reflect(l -> l.unreflectConstructor(definedClass().getDeclaredConstructors()[0]));
  }

  MethodHandle getter(String field) {
    return reflect(lookup -> lookup.unreflectGetter(definedClass().getDeclaredField(field)));
  }

  /** The object of a class whose constructor takes nothing. */
  Object newInstance() {
    return reflect(
        lookup -> {
          Constructor<?> constructor = definedClass().getDeclaredConstructor();
          constructor.setAccessible(true);
          return constructor.newInstance();
        });
  }

  private interface Reflection<T> {
    T on(Lookup lookup) throws ReflectiveOperationException;
  }

  private <T> T reflect(Reflection<T> reflection) {
    try {
      return reflection.on(requireNonNull(defined));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot reach into " + name, e);
    }
  }

  private void writeInitializer() {
    GeneratorAdapter code = method(ACC_STATIC, "<clinit>", methodType(void.class)).asm();
    Type handles = Type.getType(MethodHandles.class);
    code.invokeStatic(handles, Emitter.signature("lookup", methodType(Lookup.class)));
    code.push(ConstantDescs.DEFAULT_NAME);
    code.push(Type.getType(List.class));
    MethodType reader = methodType(Object.class, Lookup.class, String.class, Class.class);
    code.invokeStatic(handles, Emitter.signature("classData", reader));
    for (Constant constant : constants.values()) {
      code.dup();
      code.push(constant.index());
      code.invokeInterface(
          Type.getType(List.class), Emitter.signature("get", methodType(Object.class, int.class)));
      Type type = Type.getType(constant.type());
      code.checkCast(type);
      code.putStatic(type(), constant.field(), type);
      writer.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, constant.field(), type.getDescriptor(), null, null);
    }
    code.returnValue();
    code.endMethod();
  }

  /** Where paths join, a value is only ever used at an interface, so no class need be loaded. */
  private static final class FrameWriter extends ClassWriter {
    FrameWriter() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected String getCommonSuperClass(String one, String other) {
      return "java/lang/Object";
    }
  }
}
