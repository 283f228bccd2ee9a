package dev.dovetail.runtime.support;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;

/**
 * An operation without state is made once, and its nodes need not know their composition. A later
 * version of its class may have a field, so generated code asks again when it is loaded. If there
 * is one, each composed object makes its own operation, and nodes of a subclass that knows that
 * object.
 */
public final class SharedOperations {
  private SharedOperations() {}

  /** Returns whether the class has no instance field, declared or inherited. */
  public static boolean isStateless(Class<?> operation) {
    try {
      for (Class<?> type = operation; type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            return false;
          }
        }
      }
      return true;
    } catch (LinkageError | SecurityException unknown) {
      return false;
    }
  }

  /** Returns the composed object that made the node, or the argument if that is no node. */
  public static Object compositionOf(Object user) {
    return user instanceof PrintedNode node ? Objects.requireNonNull(node.composition$()) : user;
  }
}
