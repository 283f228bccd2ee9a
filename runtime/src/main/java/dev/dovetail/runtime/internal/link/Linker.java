package dev.dovetail.runtime.internal.link;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.dovetail.calculus.derive.Shape;
import dev.dovetail.calculus.derive.Shapes;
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

/** Links the shapes of one derivation, each into a class. */
public final class Linker {
  private final Shapes shapes;
  private final Set<Part> mixins;
  private final Map<Class<?>, Host> hosts = new HashMap<>();
  private final Map<Integer, ClassBuilder> classes = new LinkedHashMap<>();
  private final AtomicReference<Object> retained = new AtomicReference<>();

  /**
   * Prepares to link.
   *
   * @param mixins the parts that are bound only after the views are made
   */
  public Linker(Shapes shapes, Set<Part> mixins) {
    this.shapes = shapes;
    this.mixins = mixins;
  }

  /** Links the views and all that they make, and gives a factory for each view's type. */
  public Map<JavaType, ViewFactory> link(List<Value.Nested> views) {
    List<Message> faults = new ArrayList<>();
    for (int id : shapes.reachableFrom(List.copyOf(views))) {
      try {
        Shape shape = shapes.get(id);
        Class<?> implemented = Types.erase(shape.type());
        ClassBuilder builder =
            new ClassBuilder(hosts.computeIfAbsent(implemented, Host::of), implemented);
        classes.put(id, builder);
        new ShapeWriter(this, shape, builder).write();
        builder.define();
      } catch (Rejection rejection) {
        faults.addAll(rejection.faults());
      }
    }
    Rejection.throwIfAny(faults);
    classes.values().forEach(builder -> builder.initialize(retained));
    return views.stream()
        .collect(
            toMap(Value::type, view -> new ViewFactory(classOf(view.shape()).constructorHandle())));
  }

  /** Keeps an object reachable for as long as one of the linked classes is. */
  public void keepAlive(Object object) {
    retained.set(object);
  }

  Shapes shapes() {
    return shapes;
  }

  boolean isMixin(Part part) {
    return mixins.contains(part);
  }

  ClassBuilder classOf(int shape) {
    return requireNonNull(classes.get(shape));
  }
}
