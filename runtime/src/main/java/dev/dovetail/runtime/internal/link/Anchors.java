package dev.dovetail.runtime.internal.link;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/**
 * Gets lookups that may define hidden classes. That takes a lookup made inside the module itself,
 * and each class loader is a module of its own. So a tiny class, the anchor, is defined there to
 * make one.
 */
final class Anchors {
  private static final String FACTORY = "lookup";

  /** These lookups mention only the loader of the class that they are stored on. */
  private static final ClassValue<Lookup> BESIDE =
      new ClassValue<>() {
        @Override
        protected Lookup computeValue(Class<?> type) {
          try {
            Lookup invited = privateLookupIn(type);
            return invited.hasFullPrivilegeAccess() ? invited : lookupOf(anchorIn(invited));
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot define a class beside " + type.getName(), e);
          }
        }
      };

  private Anchors() {}

  /** A lookup in the package of the class, which must be open. */
  static Lookup beside(Class<?> type) {
    return BESIDE.get(type);
  }

  /** A lookup in a new loader, which sees what its parent sees. */
  static Lookup below(@Nullable ClassLoader parent) {
    try {
      return lookupOf(new AnchorLoader(parent).define("dev.dovetail.linked.Anchor"));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot define a class below " + parent, e);
    }
  }

  private static Class<?> anchorIn(Lookup invited) throws ReflectiveOperationException {
    String name = invited.lookupClass().getName() + "$DovetailAnchor";
    try {
      return invited.defineClass(anchorBytes(name));
    } catch (LinkageError duplicate) {
      // Another thread, or another copy of Dovetail, came first.
      return invited.findClass(name);
    }
  }

  private static Lookup privateLookupIn(Class<?> type) throws IllegalAccessException {
    Anchors.class.getModule().addReads(type.getModule());
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
  }

  private static Lookup lookupOf(Class<?> anchor) throws ReflectiveOperationException {
    java.lang.reflect.Method factory = anchor.getDeclaredMethod(FACTORY);
    factory.setAccessible(true);
    return (Lookup) factory.invoke(null);
  }

  /** The factory is private, so it serves only those to whom the package is open anyway. */
  private static byte[] anchorBytes(String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        V17, ACC_FINAL | ACC_SYNTHETIC, name.replace('.', '/'), null, "java/lang/Object", null);
    String descriptor = methodType(Lookup.class).toMethodDescriptorString();
    MethodVisitor code =
        writer.visitMethod(ACC_PRIVATE | ACC_STATIC, FACTORY, descriptor, null, null);
    code.visitMethodInsn(
        INVOKESTATIC, "java/lang/invoke/MethodHandles", "lookup", descriptor, false);
    code.visitInsn(ARETURN);
    code.visitMaxs(0, 0);
    return writer.toByteArray();
  }

  private static final class AnchorLoader extends ClassLoader {
    AnchorLoader(@Nullable ClassLoader parent) {
      super("dovetail", parent);
    }

    Class<?> define(String name) {
      byte[] bytes = anchorBytes(name);
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
