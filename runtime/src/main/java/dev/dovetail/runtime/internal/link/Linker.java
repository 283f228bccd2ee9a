package dev.dovetail.runtime.internal.link;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.runtime.internal.Rejection;
import dev.dovetail.runtime.internal.reflect.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;

/** Links the derived classes of one derivation, each into a class. */
public final class Linker {
  /** The public classes whose static methods linked code calls, as generated source does. */
  public record Support(Class<?> checks, Class<?> views) {}

  private final Support support;
  private final DerivedClasses derivedClasses;
  private final Set<Part> mixins;
  private final Map<Class<?>, Host> hosts = new HashMap<>();
  private final Map<Integer, ClassBuilder> classes = new LinkedHashMap<>();
  private final AtomicReference<Object> retained = new AtomicReference<>();

  /**
   * Prepares to link.
   *
   * @param mixins the parts that are bound only after the views are made
   */
  public Linker(DerivedClasses derivedClasses, Set<Part> mixins, Support support) {
    this.support = support;
    this.derivedClasses = derivedClasses;
    this.mixins = mixins;
  }

  /** Links the views and all that they make, and gives a factory for each view's type. */
  public Map<JavaType, ViewFactory> link(List<Value.Nested> views) {
    List<Message> faults = new ArrayList<>();
    for (int id : derivedClasses.reachableFrom(List.copyOf(views))) {
      try {
        DerivedClass derived = derivedClasses.get(id);
        Class<?> implemented = Types.erase(derived.type());
        ClassBuilder builder =
            new ClassBuilder(hosts.computeIfAbsent(implemented, Host::of), implemented);
        classes.put(id, builder);
        new DerivedClassWriter(this, derived, builder).write();
        builder.define();
      } catch (Rejection rejection) {
        faults.addAll(rejection.faults());
      }
    }
    Rejection.throwIfAny(faults);
    classes.values().forEach(builder -> builder.initialize(retained));
    return views.stream()
        .collect(
            toMap(
                Value::type, view -> new ViewFactory(classOf(view.classId()).constructorHandle())));
  }

  /** Keeps an object reachable for as long as one of the linked classes is. */
  public void keepAlive(Object object) {
    retained.set(object);
  }

  DerivedClasses derivedClasses() {
    return derivedClasses;
  }

  Support support() {
    return support;
  }

  boolean isMixin(Part part) {
    return mixins.contains(part);
  }

  ClassBuilder classOf(int classId) {
    return requireNonNull(classes.get(classId));
  }
}
