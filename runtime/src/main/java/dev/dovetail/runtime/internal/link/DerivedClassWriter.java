package dev.dovetail.runtime.internal.link;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.runtime.internal.Rejection;
import dev.dovetail.runtime.internal.reflect.Types;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/**
 * Writes the class of one derived class. A view is made from the array of all parts, and merged
 * results from what they hold. Either keeps what it uses in final fields.
 */
final class DerivedClassWriter {
  static final String ALL_PARTS = "parts";

  /** A method has 255 slots for parameters; a constructor's handle needs some of them. */
  private static final int MOST_HELD = 250;

  private final Linker linker;
  private final DerivedClass derived;
  private final ClassBuilder builder;
  private final Map<List<Object>, Method> written = new HashMap<>();

  DerivedClassWriter(Linker linker, DerivedClass derived, ClassBuilder builder) {
    this.linker = linker;
    this.derived = derived;
    this.builder = builder;
  }

  static String partField(Part part) {
    return "part" + part.id();
  }

  static Class<?> partFieldType(Linker linker, Host host, Part part) {
    return linker.isMixin(part) ? AtomicReference.class : host.nameable(Types.erase(part.type()));
  }

  static String heldField(int index) {
    return "held" + index;
  }

  /** The erased types of what an object of the derived class holds. */
  static List<Class<?>> heldTypes(DerivedClass derived) {
    if (derived.held().size() > MOST_HELD) {
      throw Rejection.of(
          Code.LIMIT,
          "a %s would be merged from %d results, and the JVM allows at most %d"
              .formatted(derived.type(), derived.held().size(), MOST_HELD),
          "Finish some of the parts with as(...), and merge that object as one part.");
    }
    return derived.held().stream().<Class<?>>map(Types::erase).toList();
  }

  void write() {
    Emitter constructor = derived.form() == DerivedClass.Form.VIEW ? storeParts() : storeHeld();
    constructor.asm().returnValue();
    constructor.asm().endMethod();
    List<Message> faults = new ArrayList<>();
    for (Implementation method : derived.methods()) {
      try {
        writeMethod(method);
      } catch (Rejection rejection) {
        faults.addAll(rejection.faults());
      }
    }
    Rejection.throwIfAny(faults);
  }

  private Emitter storeParts() {
    Emitter code = builder.constructor(List.of(Object[].class));
    List<Part> used =
        derived.values().stream()
            .flatMap(v -> v instanceof Value.PartObject o ? Stream.of(o.part()) : Stream.empty())
            .distinct()
            .toList();
    for (Part part : used) {
      Emitter.Operand element =
          () -> {
            code.argument(0);
            code.asm().push(part.id());
            code.asm().arrayLoad(Type.getType(Object.class));
            return Object.class;
          };
      store(code, partField(part), partFieldType(linker, builder.host(), part), element);
    }
    if (derived.values().stream().anyMatch(this::makesView)) {
      store(code, ALL_PARTS, Object[].class, () -> code.argument(0));
    }
    return code;
  }

  private boolean makesView(Value value) {
    return value instanceof Value.Nested made
        && linker.derivedClasses().get(made.classId()).form() == DerivedClass.Form.VIEW;
  }

  private Emitter storeHeld() {
    List<Class<?>> types =
        heldTypes(derived).stream().<Class<?>>map(builder.host()::nameable).toList();
    Emitter code = builder.constructor(types);
    for (int i = 0; i < types.size(); i++) {
      int index = i;
      store(code, heldField(i), types.get(i), () -> code.argument(index));
    }
    return code;
  }

  private void store(Emitter code, String field, Class<?> type, Emitter.Operand value) {
    builder.field(field, type);
    code.asm().loadThis();
    code.convert(value.push(), type);
    code.asm().putField(builder.type(), field, Type.getType(type));
  }

  /** Each erased signature gets the whole body: a bridge might need a cast that is not allowed. */
  private void writeMethod(Implementation method) {
    Method goal = method.goal();
    for (MethodType type :
        new LinkedHashSet<>(Lists.map(ValueWriter.declarations(goal), Emitter::typeOf))) {
      Method rival = written.putIfAbsent(List.of(goal.name(), type), goal);
      if (rival != null) {
        throw Rejection.of(
            Code.CONFLICT,
            "%s and %s have the same erasure, so no %s can have both"
                .formatted(rival.head(), goal.head(), derived.type()),
            "Ask for each of them by an as(...) of its own.");
      }
      new BodyWriter(linker, goal, builder.method(ACC_PUBLIC, goal.name(), type))
          .writeMethod(method.body());
    }
  }
}
