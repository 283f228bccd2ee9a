package dev.dovetail.processor.differential;

import dev.dovetail.Intersection;

/** The types that all programs share. Each class is made from a serial number, and prints it. */
public final class Vocabulary {
  private Vocabulary() {}

  public static class Animal {
    private final int serial;

    public Animal(int serial) {
      this.serial = serial;
    }

    @Override
    public String toString() {
      return getClass().getSimpleName() + serial;
    }
  }

  public interface Flies {}

  public interface Swims {}

  public static class Dog extends Animal {
    public Dog(int serial) {
      super(serial);
    }
  }

  public static final class Duck extends Animal implements Flies, Swims {
    public Duck(int serial) {
      super(serial);
    }
  }

  public sealed interface Shape {}

  public record Circle(int serial) implements Shape {}

  public sealed interface Polygon extends Shape {}

  public record Square(int serial) implements Polygon {}

  public record Triangle(int serial) implements Polygon {}

  public interface Node {
    default String kind() {
      return "node";
    }
  }

  public interface Eval extends Node {
    int eval();
  }

  public interface Print extends Node {
    String print();
  }

  public interface Exp extends Eval, Print {
    default String show() {
      return print() + " = " + eval();
    }
  }

  public interface Num<E> {
    E lit(int value);

    E add(E left, E right);
  }

  public interface Box<T> {
    T open();
  }

  @Intersection
  public record Pair(int number, String text) {}

  @Intersection
  public record Tagged<T>(T value, long tag) {}

  public static class Failure extends Exception {
    private static final long serialVersionUID = 1L;

    public Failure(int serial) {
      super("#" + serial);
    }
  }

  public static final class Timeout extends Failure {
    private static final long serialVersionUID = 1L;

    public Timeout(int serial) {
      super(serial);
    }
  }
}
