package dev.dovetail.processor.differential;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.google.common.reflect.TypeToken;
import dev.dovetail.processor.differential.Vocabulary.Failure;
import dev.dovetail.processor.differential.Vocabulary.Pair;
import dev.dovetail.processor.differential.Vocabulary.Tagged;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays both the parts and the caller of one merged object, and logs all that passes between them.
 * Its choices follow from the seed and from the calls so far, so two objects that behave alike
 * leave the same log.
 */
final class Run {
  private static final int ROUNDS = 4;
  private static final int DEEPEST = 3;

  private final Dice dice;
  private final Samples samples;
  private final List<String> log = new ArrayList<>();
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);

  /** The arguments and results that this run made, each with its declared class. */
  private final IdentityHashMap<Object, Class<?>> made = new IdentityHashMap<>();

  /** Merged results, to hand back as arguments. */
  private final Map<TypeToken<?>, Object> merged = new HashMap<>();

  private int standIns;
  private int nullChance;

  Run(long seed) {
    this.dice = new Dice(seed);
    this.samples = new Samples(dice, this::standIn);
  }

  List<String> log() {
    return List.copyOf(log);
  }

  Set<Feature> features() {
    return Set.copyOf(features);
  }

  Object[] parts(Class<?>[] types) {
    return Arrays.stream(types).map(type -> standIn(TypeToken.of(type), Map.of())).toArray();
  }

  /** Calls each method of the goal several times, and the methods of what comes back. */
  void exercise(Object whole, Class<?> goal) {
    for (int round = 0; round < ROUNDS; round++) {
      nullChance = round < ROUNDS - 1 ? 0 : 40;
      callAll(whole, TypeToken.of(goal), 0);
    }
  }

  private void callAll(Object target, TypeToken<?> type, int depth) {
    Arrays.stream(type.getRawType().getMethods())
        .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
        .filter(method -> !(method.isDefault() && isPlatform(method.getDeclaringClass())))
        .sorted(comparing(Method::toGenericString))
        .forEach(method -> call(target, type, method, depth));
  }

  private void call(Object target, TypeToken<?> owner, Method method, int depth) {
    Object[] arguments =
        Arrays.stream(method.getGenericParameterTypes())
            .map(parameter -> argument(Samples.resolve(owner, parameter)))
            .toArray();
    log.add("call " + head(owner, method));
    MethodHandle handle = handle(method, target);
    Object result;
    try {
      result = handle.invokeWithArguments(arguments);
    } catch (Throwable thrown) {
      log.add("threw " + describe(thrown));
      note(Feature.CHECKED_EXCEPTION, thrown instanceof Failure);
      return;
    }
    boolean fresh = result != null && !made.containsKey(result);
    note(Feature.NULL_RESULT, result == null && method.getReturnType() != void.class);
    note(Feature.INTERSECTION, fresh && (result instanceof Pair || result instanceof Tagged<?>));
    inspect(result, Samples.resolve(owner, method.getGenericReturnType()), depth + 1);
  }

  /** A newer {@code Method.invoke} takes a hidden class's own exception for a bad argument. */
  private static MethodHandle handle(Method method, Object target) {
    try {
      return MethodHandles.publicLookup().unreflect(method).asFixedArity().bindTo(target);
    } catch (IllegalAccessException e) {
      throw new LinkageError("Cannot call " + method, e);
    }
  }

  private @Nullable Object argument(TypeToken<?> type) {
    if (!type.isPrimitive() && dice.percent(nullChance / 4)) {
      return null;
    }
    Object earlier = merged.get(type);
    return earlier != null && dice.percent(50) ? earlier : make(type, Map.of());
  }

  private Object make(TypeToken<?> type, Map<Type, Object> given) {
    Object value = samples.of(type, given);
    made.put(value, type.getRawType());
    return value;
  }

  private void inspect(@Nullable Object value, TypeToken<?> type, int depth) {
    Stream<?> contents = contents(value);
    if (contents != null) {
      log.add(made.containsKey(value) ? "the same container" : "another container");
      contents.forEachOrdered(each -> inspect(each, Samples.content(type), depth));
    } else if (value instanceof Tagged<?> tagged) {
      log.add("tagged " + tagged.tag());
      inspect(tagged.value(), Samples.content(type), depth);
    } else if (value == null || isPlain(value) || Proxy.isProxyClass(value.getClass())) {
      log.add(value instanceof int[] array ? Arrays.toString(array) : String.valueOf(value));
    } else {
      log.add("a derived " + type);
      if (!isPlatform(type.getRawType())) {
        note(Feature.NESTING, true);
        note(Feature.DEEP_NESTING, depth == 2);
        merged.put(type, value);
      }
      if (depth < DEEPEST + 1 && type.getRawType().isInterface()) {
        callAll(value, type, depth);
      }
    }
  }

  private static @Nullable Stream<?> contents(@Nullable Object value) {
    if (value instanceof Iterable<?> iterable) {
      List<Object> elements = new ArrayList<>();
      iterable.forEach(elements::add);
      return elements.stream();
    } else if (value instanceof Map<?, ?> map) {
      return map.values().stream();
    } else if (value instanceof Optional<?> optional) {
      return optional.stream();
    }
    // A stream can be read only once, and several parts may be handed it.
    return value instanceof Stream<?> ? Stream.empty() : null;
  }

  private Object standIn(TypeToken<?> type, Map<Type, Object> given) {
    String name = type.getRawType().getSimpleName() + "#" + ++standIns;
    InvocationHandler handler =
        (proxy, method, passed) -> {
          Object[] arguments = passed == null ? new Object[0] : passed;
          if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
              case "equals" ->
                  System.identityHashCode(proxy) == System.identityHashCode(arguments[0]);
              case "hashCode" -> name.hashCode();
              default -> name;
            };
          }
          log.add(name + " runs " + head(type, method));
          return method.isDefault() && !method.isBridge()
              ? InvocationHandler.invokeDefault(proxy, method, arguments)
              : answer(type, method, arguments, new HashMap<>(given));
        };
    return Proxy.newProxyInstance(
        type.getRawType().getClassLoader(), new Class<?>[] {type.getRawType()}, handler);
  }

  private @Nullable Object answer(
      TypeToken<?> owner, Method called, @Nullable Object[] arguments, Map<Type, Object> given)
      throws Failure {
    Method method = unbridged(called);
    boolean canAnswer = true;
    for (int i = 0; i < arguments.length; i++) {
      TypeToken<?> type = Samples.resolve(owner, method.getGenericParameterTypes()[i]);
      Object argument = arguments[i];
      receive(argument, type);
      if (type.getType() instanceof TypeVariable<?> variable) {
        if (argument == null) {
          canAnswer = false;
        } else {
          given.put(variable, argument);
        }
      }
    }
    if (method.getExceptionTypes().length > 0 && dice.percent(30)) {
      throw (Failure) make(TypeToken.of(method.getExceptionTypes()[0]), given);
    }
    TypeToken<?> result = Samples.resolve(owner, method.getGenericReturnType());
    boolean givesNull = !result.isPrimitive() && (!canAnswer || dice.percent(nullChance));
    return givesNull || result.getType() == void.class ? null : make(result, given);
  }

  private void receive(@Nullable Object argument, TypeToken<?> type) {
    Class<?> declared = made.get(argument);
    note(
        Feature.DISPATCH,
        declared != null && declared.isSealed() && !type.getRawType().isAssignableFrom(declared));
    note(Feature.ARGUMENT_VIEW, declared == null && contents(argument) != null);
    // Calling a merged argument's methods could lead back here without end.
    boolean isView = isPlatform(type.getRawType());
    inspect(argument, type, isView ? DEEPEST : DEEPEST + 1);
  }

  /** A caller may go through a generic supertype's method, or through its redeclaration. */
  private static Method unbridged(Method method) {
    return Arrays.stream(method.getDeclaringClass().getDeclaredMethods())
        .filter(m -> method.isBridge() && !m.isBridge() && m.getName().equals(method.getName()))
        .findFirst()
        .orElse(method);
  }

  private static String head(TypeToken<?> owner, Method method) {
    return Arrays.stream(unbridged(method).getGenericParameterTypes())
        .map(type -> Samples.resolve(owner, type).getRawType().getSimpleName())
        .collect(joining(", ", method.getName() + "(", ")"));
  }

  /**
   * The two sides spell parts, methods and parameters in their own ways. Of a null's message, only
   * what went wrong and the type of the part at fault count.
   */
  private String describe(@Nullable Throwable thrown) {
    if (made.containsKey(thrown)) {
      return "the part's own " + thrown;
    } else if (thrown instanceof NullPointerException) {
      String message = String.valueOf(thrown.getMessage());
      // The JVM explains the unboxing of a null in generated source, but not in a hidden class.
      return "NullPointerException: "
          + (message.startsWith("Cannot invoke")
              ? "null"
              : message.replaceAll("(?: part\\d\\(\\))?( returned null) .*|, given for .*", "$1"));
    }
    throw new AssertionError("A call failed by itself, after " + log.get(log.size() - 1), thrown);
  }

  private static boolean isPlain(Object value) {
    Class<?> type = value.getClass();
    return type.getClassLoader() == null || type.getEnclosingClass() == Vocabulary.class;
  }

  private static boolean isPlatform(Class<?> type) {
    return type.getClassLoader() == null;
  }

  private void note(Feature feature, boolean seen) {
    if (seen) {
      features.add(feature);
    }
  }
}
