package dev.dovetail.runtime.internal.reflect;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.dovetail.calculus.java.Annotations;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.relation.Calculus;
import io.leangen.geantyref.CaptureType;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Converts between the types of reflection and those of the calculus. */
public final class Types {
  private static final Map<String, Class<?>> PRIMITIVES =
      Stream.of(
              boolean.class,
              byte.class,
              char.class,
              short.class,
              int.class,
              long.class,
              float.class,
              double.class,
              void.class)
          .collect(toUnmodifiableMap(Class::getName, type -> type));

  private Types() {}

  /** A new calculus over loaded classes, for one operation on one thread. */
  public static Calculus newCalculus() {
    Map<String, JavaClass> found = new HashMap<>();
    JavaModel java = JavaModel.over(name -> found.computeIfAbsent(name, Types::platformClass));
    return new Calculus(java, Types::isOffered);
  }

  private static JavaClass platformClass(String name) {
    return ReflectedClass.of(requireNonNull(Class.forName(Object.class.getModule(), name), name));
  }

  /** A merge stands in no package, so it sees a method that is not public wherever it is let in. */
  public static boolean isOffered(Method method) {
    Class<?> owner = loaded(method.owner());
    return method.is(Flag.PUBLIC) || (isOpen(owner) && !isPlatform(owner));
  }

  /** Whether the class's package is open to Dovetail, as all are on the class path. */
  public static boolean isOpen(Class<?> type) {
    return type.getModule().isOpen(type.getPackageName(), Types.class.getModule());
  }

  /** Whether the class belongs to the JDK. */
  public static boolean isPlatform(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader.equals(ClassLoader.getPlatformClassLoader());
  }

  public static JavaType read(Type type) {
    if (type instanceof Class<?> plain) {
      return readClass(plain);
    } else if (type instanceof ParameterizedType applied) {
      return readApplied(applied);
    } else if (type instanceof GenericArrayType array) {
      return new Array(read(array.getGenericComponentType()), Annotations.NONE);
    } else if (type instanceof CaptureType unknown) {
      return read(unknown.getTypeVariable());
    } else if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return new Wildcard(
          read(wildcard.getUpperBounds()[0]),
          lower.length == 0 ? null : read(lower[0]),
          Annotations.NONE);
    }
    java.lang.reflect.TypeVariable<?> variable = (java.lang.reflect.TypeVariable<?>) type;
    Class<?> home =
        variable.getGenericDeclaration() instanceof Executable executable
            ? executable.getDeclaringClass()
            : (Class<?>) variable.getGenericDeclaration();
    return ReflectedClass.of(home).variable(variable).use();
  }

  static List<JavaType> readAll(Type[] types) {
    return Arrays.stream(types).map(Types::read).toList();
  }

  private static JavaType readClass(Class<?> type) {
    if (type.isPrimitive()) {
      return new Primitive(type.getName(), Annotations.NONE);
    }
    return type.isArray()
        ? new Array(read(type.getComponentType()), Annotations.NONE)
        : Declared.raw(ReflectedClass.of(type));
  }

  private static Declared readApplied(ParameterizedType type) {
    ReflectedClass declaration = ReflectedClass.of((Class<?>) type.getRawType());
    Declared outer =
        declaration.type().outer() != null && type.getOwnerType() instanceof ParameterizedType owner
            ? readApplied(owner)
            : null;
    return new Declared(
        declaration, readAll(type.getActualTypeArguments()), outer, Annotations.NONE);
  }

  public static Class<?> erase(JavaType type) {
    JavaType erased = type.erasure();
    if (erased instanceof Declared declared) {
      return loaded(declared.declaration());
    }
    return erased instanceof Array array
        ? erase(array.component()).arrayType()
        : requireNonNull(PRIMITIVES.get(((Primitive) erased).keyword()));
  }

  public static Class<?> loaded(JavaClass declaration) {
    return ((ReflectedClass) declaration).loaded();
  }

  public static java.lang.reflect.Method loaded(Method.Origin origin) {
    return ((ReflectedClass) origin.owner()).loadedMethod(origin);
  }
}
