package dev.dovetail.processor.plan;

import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Shape;
import dev.dovetail.calculus.derive.Shapes;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.fault.Conflict;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All that a generated class holds. A plan with faults is never written, only drawn.
 *
 * @param extended the composition, or what a mixin offers
 * @param whole the part that {@code @Self} gives: the composition itself, or a mixin's self
 * @param merged what the goal is derived from
 */
public record Plan(
    Node root,
    List<TypeVariable> variables,
    Declared extended,
    Part whole,
    List<Instance> parts,
    List<Definition> methods,
    Shapes shapes,
    Merged merged,
    List<Conflict> conflicts) {

  /** Whether this is the plan of a {@code FooMixin}, not of a {@code ComposedFoo}. */
  public boolean isMixin() {
    return !whole.equals(root.part());
  }

  public QualifiedName className() {
    return GeneratedNames.of(root.declaration(), isMixin());
  }

  /** The constructors that the generated one calls, the composition's own first. */
  public List<Method> constructors() {
    return root.flattened().stream()
        .flatMap(node -> Stream.ofNullable(node.constructor()))
        .toList();
  }

  public Stream<Definition> definitions() {
    return Stream.concat(
        methods.stream(), parts.stream().flatMap(part -> part.definitions().stream()));
  }

  /** The ids of the shapes that the class needs, in order of first use. */
  public Set<Integer> shapeIds() {
    return shapeIds(shapes, definitions());
  }

  /** Every method that is generated, those of the shapes too. */
  public List<Implementation> implementations() {
    return implementations(shapes, definitions().toList());
  }

  static List<Implementation> implementations(Shapes shapes, List<Definition> definitions) {
    return Stream.concat(
            definitions.stream()
                .flatMap(
                    d ->
                        d.outcome().way().map(body -> new Implementation(d.goal(), body)).stream()),
            shapeIds(shapes, definitions.stream()).stream()
                .flatMap(id -> shapes.get(id).methods().stream()))
        .toList();
  }

  private static Set<Integer> shapeIds(Shapes shapes, Stream<Definition> definitions) {
    return shapes.reachableFrom(
        definitions
            .flatMap(d -> d.outcome().way().stream())
            .flatMap(Body::invokes)
            .flatMap(Body.Invoke::values));
  }

  /** Every type that the source must spell out. */
  public List<JavaType> writtenTypes() {
    Set<JavaType> types = new LinkedHashSet<>(List.of(extended));
    variables.forEach(variable -> types.addAll(variable.bounds()));
    constructors().forEach(constructor -> typesIn(constructor).forEach(types::add));
    for (Instance part : parts) {
      types.add(part.part().type());
      part.ownCalls().forEach(method -> typesIn(method).forEach(types::add));
    }
    for (int id : shapeIds()) {
      types.add(shapes.get(id).type());
      types.addAll(shapes.get(id).held());
    }
    for (Implementation method : implementations()) {
      typesIn(method.goal()).forEach(types::add);
      addBranches(method.body(), types);
      for (Body.Invoke invoke : method.body().invokes().toList()) {
        invoke
            .values()
            .filter(Value.Packed.class::isInstance)
            .forEach(value -> types.add(value.type()));
        if (!invoke.forwards()) {
          invoke.calls().forEach(call -> types.add(call.method().result()));
        }
      }
    }
    return List.copyOf(types);
  }

  /** Whether generated code holds a part or an argument that nothing reads. */
  public boolean hasUnreadFields() {
    Set<Part> read = new HashSet<>();
    implementations().stream()
        .flatMap(method -> method.body().invokes())
        .flatMap(Body.Invoke::values)
        .forEach(
            value -> {
              if (value instanceof Value.PartObject object) {
                read.add(object.part());
              }
            });
    Stream<Part> held =
        Stream.concat(
            parts.stream().map(Instance::part), isMixin() ? Stream.of(whole) : Stream.empty());
    return !held.allMatch(read::contains)
        || shapeIds().stream().map(shapes::get).anyMatch(Shape::hasUnreadArguments);
  }

  /** Every class in {@link #writtenTypes}. */
  public Set<JavaClass> writtenClasses() {
    return classesIn(writtenTypes());
  }

  public static Set<JavaClass> classesIn(List<JavaType> types) {
    Set<JavaClass> classes = new LinkedHashSet<>();
    Deque<JavaType> pending = new ArrayDeque<>(types);
    while (!pending.isEmpty()) {
      JavaType next = pending.remove();
      if (next instanceof Declared declared) {
        classes.add(declared.declaration());
      }
      pending.addAll(next.children());
    }
    return classes;
  }

  /** The types in a method's signature. */
  public static Stream<JavaType> typesIn(Method method) {
    Stream<JavaType> bounds =
        method.typeParameters().stream().flatMap(variable -> variable.bounds().stream());
    return Stream.of(
            bounds,
            method.parameterTypes().stream(),
            Stream.of(method.result()),
            method.thrown().stream())
        .flatMap(types -> types);
  }

  private static void addBranches(Body body, Set<JavaType> types) {
    if (body instanceof Body.Dispatch dispatch) {
      for (Body.Branch branch : dispatch.branches()) {
        types.add(branch.type());
        addBranches(branch.body(), types);
      }
    }
  }
}
