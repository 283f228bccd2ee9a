package dev.dovetail.runtime.support;

import dev.dovetail.runtime.TreeNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The holders of the JDK. A container is made anew as a class that fits each type under which a
 * constructor may declare it, with its order and its comparator.
 */
enum Container implements Holder {
  ARRAY,
  LIST,
  SET,
  /** Neither a list nor a set. */
  COLLECTION,
  /** Holds its values; keys are no children. */
  MAP,
  OPTIONAL;

  static @Nullable Container of(@Nullable Object value) {
    // A failing test for an interface is slow, so the common plain values leave first.
    if (value == null
        || value instanceof String
        || value instanceof Number
        || value instanceof PrintedNode) {
      return null;
    } else if (value instanceof Object[]) {
      return ARRAY;
    } else if (value instanceof Optional) {
      return OPTIONAL;
    } else if (value instanceof List) {
      return unlessLeaf(value, LIST);
    } else if (value instanceof Collection) {
      return unlessLeaf(value, value instanceof Set ? SET : COLLECTION);
    }
    return value instanceof Map ? unlessLeaf(value, MAP) : null;
  }

  private static @Nullable Container unlessLeaf(Object value, Container container) {
    return isOfJdk(value) || !(value instanceof TreeNode) ? container : null;
  }

  static boolean isOfJdk(Object value) {
    return value.getClass().getModule() == Object.class.getModule();
  }

  @Override
  public @Nullable Object[] parts(Object value) {
    return switch (this) {
      case ARRAY -> ((Object[]) value).clone();
      case LIST -> ((List<?>) value).toArray();
      case SET, COLLECTION -> ((Collection<?>) value).toArray();
      case MAP -> ((Map<?, ?>) value).values().toArray();
      case OPTIONAL ->
          ((Optional<?>) value)
              .map(present -> new Object[] {present})
              .orElseGet(() -> new Object[0]);
    };
  }

  @Override
  public Object with(Object old, @Nullable Object[] parts) {
    return switch (this) {
      case ARRAY -> parts;
      case LIST, COLLECTION -> sequence(old, Arrays.asList(parts));
      case SET -> set(old, Arrays.asList(parts));
      case MAP -> map((Map<?, ?>) old, parts);
      case OPTIONAL -> Optional.ofNullable(parts[0]);
    };
  }

  @SuppressWarnings("JdkObsolete") // The user's constructor may declare a LinkedList.
  private static Object sequence(Object old, List<?> elements) {
    if (old instanceof ArrayList) {
      return new ArrayList<>(elements);
    } else if (old instanceof LinkedList) {
      return new LinkedList<>(elements);
    } else if (old instanceof Deque) {
      return new ArrayDeque<>(elements);
    }
    // A collection that is no list must not become equal to one.
    return old instanceof List
        ? Collections.unmodifiableList(elements)
        : Collections.unmodifiableCollection(elements);
  }

  @SuppressWarnings("unchecked") // The elements have the sort of those that they replace.
  private static Object set(Object old, List<?> elements) {
    if (old instanceof SortedSet<?> sorted) {
      Set<Object> set = new TreeSet<>((Comparator<Object>) sorted.comparator());
      set.addAll(elements);
      return set;
    }
    Set<?> set = new LinkedHashSet<>(elements);
    return old instanceof HashSet ? set : Collections.unmodifiableSet(set);
  }

  private static Object map(Map<?, ?> old, @Nullable Object[] values) {
    Map<Object, @Nullable Object> map = mapLike(old);
    int next = 0;
    for (Object key : old.keySet()) {
      map.put(key, values[next++]);
    }
    return old instanceof HashMap || !(map instanceof HashMap)
        ? map
        : Collections.unmodifiableMap(map);
  }

  @SuppressWarnings("unchecked") // It gets the old map's keys.
  private static Map<Object, @Nullable Object> mapLike(Map<?, ?> old) {
    if (old instanceof SortedMap<?, ?> sorted) {
      return new TreeMap<>((Comparator<Object>) sorted.comparator());
    } else if (old instanceof EnumMap<?, ?> byConstant) {
      return (Map<Object, @Nullable Object>) (Map<?, ?>) byConstant.clone();
    }
    return old instanceof IdentityHashMap ? new IdentityHashMap<>() : new LinkedHashMap<>();
  }
}
