package dev.dovetail.calculus.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * An expression in a derived method. Where its type and the place's differ, it is boxed or unboxed.
 */
public sealed interface Value {
  JavaType type();

  /** The values that this one is computed from. */
  default List<Value> operands() {
    return List.of();
  }

  /** This value with each operand changed. */
  default Value map(UnaryOperator<Value> change) {
    return this;
  }

  /** This value and all that it is computed from. */
  default List<Value> flattened() {
    List<Value> all = new ArrayList<>();
    flattenInto(all);
    return all;
  }

  /** Adds this value and all that it is computed from. */
  default void flattenInto(List<Value> all) {
    all.add(this);
    for (Value operand : operands()) {
      operand.flattenInto(all);
    }
  }

  /** An argument of the method, at the type that dispatch has narrowed it to. */
  record Argument(int index, JavaType type) implements Value {}

  /** A constructor argument that the node holds. */
  record Captured(int index, JavaType type) implements Value {}

  /** A part's result that the nested object holds. */
  record Held(int index, JavaType type) implements Value {}

  /** The result of one of the method's calls. */
  record Result(int index, JavaType type) implements Value {}

  /** The node whose method this is. */
  record Node(JavaType type) implements Value {}

  /**
   * The node whose method this is, with the operation as the offers below the level define it. The
   * node's class has a {@linkplain Implementation#isHelper helper} for that.
   */
  record Below(Declared type, Method operation, int level) implements Value {}

  /** The element being converted, inside the nearest {@link View}. */
  record Element(JavaType type) implements Value {}

  /** A part of the merge. */
  record PartObject(Part part) implements Value {
    @Override
    public JavaType type() {
      return part.type();
    }
  }

  /** A component of a record. */
  record Component(Value of, Method accessor) implements Value {
    @Override
    public JavaType type() {
      return accessor.result();
    }

    @Override
    public List<Value> operands() {
      return List.of(of);
    }

    @Override
    public Value map(UnaryOperator<Value> change) {
      return new Component(change.apply(of), accessor);
    }
  }

  /** A new record. */
  record Packed(Declared type, List<Value> components) implements Value {
    @Override
    public List<Value> operands() {
      return components;
    }

    @Override
    public Value map(UnaryOperator<Value> change) {
      return new Packed(type, Lists.map(components, change));
    }
  }

  /** The same object, at a type that is sound for it although Java's subtyping does not say so. */
  record Widened(Value of, JavaType type) implements Value {
    @Override
    public List<Value> operands() {
      return List.of(of);
    }

    @Override
    public Value map(UnaryOperator<Value> change) {
      return new Widened(change.apply(of), type);
    }
  }

  /** Null if the record is, and else {@code copy}, which is packed from its components. */
  record Remade(Value of, Value copy) implements Value {
    @Override
    public JavaType type() {
      return copy.type();
    }

    @Override
    public List<Value> operands() {
      return List.of(of, copy);
    }

    @Override
    public Value map(UnaryOperator<Value> change) {
      return new Remade(change.apply(of), change.apply(copy));
    }
  }

  /** A read-only view of a container; {@code element} computes each element from an Element. */
  record View(Container container, Value source, Value element, JavaType type) implements Value {
    @Override
    public List<Value> operands() {
      return List.of(source, element);
    }

    @Override
    public Value map(UnaryOperator<Value> change) {
      return new View(container, change.apply(source), change.apply(element), type);
    }
  }

  /** A new object of the {@link DerivedClass} with that id. */
  record Nested(
      int classId,
      List<JavaType> typeArguments,
      List<Value> held,
      List<Value> captured,
      JavaType type)
      implements Value {
    @Override
    public List<Value> operands() {
      return Lists.concat(held, captured);
    }

    @Override
    public Value map(UnaryOperator<Value> change) {
      return new Nested(
          classId, typeArguments, Lists.map(held, change), Lists.map(captured, change), type);
    }
  }

  /**
   * An argument, or the result that it holds if it is an object of the derived class. Both behave
   * alike at {@code type}, and the held one saves a step on each call.
   */
  record Unwrapped(Value of, int classId, int held, JavaType type) implements Value {
    @Override
    public List<Value> operands() {
      return List.of(of);
    }

    @Override
    public Value map(UnaryOperator<Value> change) {
      return new Unwrapped(change.apply(of), classId, held, type);
    }
  }
}
