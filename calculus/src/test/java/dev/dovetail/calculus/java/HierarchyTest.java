package dev.dovetail.calculus.java;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.calculus.host.Program;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class HierarchyTest {
  private static final Program PROGRAM =
      new Program(
          """
      class Scope<T, N extends Number & Comparable<N>, M extends N, L extends List<? extends N>> {}
      class Outer<T> { class Inner {} class Pair<U> extends Inner implements Supplier<T> {
        public T get() { return null; } } }
      class Heir extends Outer<String>.Inner { Heir(Outer<String> outer) { outer.super(); } }
      interface Numeric<T extends Number> extends Supplier<T> {}
      interface Linked<A, B extends A> extends Supplier<B> {}
      interface Node<S extends Node<S>> extends Supplier<S> {}
      interface Leaf extends Node<Leaf> {}
      interface Twig extends Leaf {}
      interface Rows<T> extends List<List<T>> {}
      interface Legacy extends List {}
      interface Sink<T> {}
      interface Expansive<T> extends Sink<Sink<? super Expansive<Expansive<T>>>> {}
      """);
  private static final Hierarchy HIERARCHY = PROGRAM.model().hierarchy();

  private static final List<String> TYPES =
      List.of(
          """
      Object; String; Integer; Number; Serializable; Cloneable; T; N; M; L
      Comparable<String>; Comparable<N>; Comparable<? super M>; Comparable<? extends Number>
      int[]; long[]; int[][]; Object[]; Integer[]; Number[]; Cloneable[]; N[]; List<String>[]
      List<? extends String>[]; List; Collection; Legacy; List<?>; List<Object>; List<String>
      List<Integer>; ArrayList<Integer>; List<? extends Number>; List<? super Integer>
      List<? super Number>; Collection<? extends Comparable<?>>; List<N>; List<? extends N>
      List<? super M>; List<? super N>; List<int[]>; List<? extends Object[]>; List<List<?>>
      List<? extends List<?>>; List<List<String>>; List<? extends List<? extends Number>>
      Rows<?>; Rows<String>; Rows<? extends Integer>; Numeric<?>; Numeric<? super Integer>
      Numeric<? extends Comparable<?>>; Supplier<? extends Number>; Supplier<? super Integer>
      Supplier<String>; Linked<Number, ?>; Linked<? extends Number, ?>; Node<?>; Node<Leaf>
      Node<? extends Node<?>>; Node<? super Twig>; Supplier<? extends Node<?>>; Leaf; Twig
      Enum<?>; Comparable<? extends Enum<?>>; Outer<String>.Inner; Outer<Integer>.Inner
      Outer<?>.Inner; Outer<? extends Number>.Inner; Outer.Inner; Outer<Integer>.Pair<String>
      Outer<? extends Integer>.Pair<?>; Outer<String>.Pair<String>; Heir
      """
              .strip()
              .split("; |\n"));

  @Test
  void subtypingAgreesWithJavac() {
    List<String> disagreements = new ArrayList<>();
    for (String type : TYPES) {
      for (String target : TYPES) {
        boolean expected = javacAccepts(PROGRAM.mirror(type), PROGRAM.mirror(target));
        if (HIERARCHY.isSubtype(PROGRAM.type(type), PROGRAM.type(target)) != expected) {
          disagreements.add(type + (expected ? " is below " : " is not below ") + target);
        }
      }
    }
    assertThat(disagreements).isEmpty();
  }

  /** Subtyping, or the one unchecked conversion that gives no warning (JLS 5.1.9). */
  private static boolean javacAccepts(TypeMirror type, TypeMirror target) {
    boolean unbounded = target.toString().matches("[\\w.]+<\\?>[\\w.]*");
    return PROGRAM.javac().isSubtype(type, unbounded ? PROGRAM.javac().erasure(target) : target);
  }

  @ParameterizedTest
  @CsvSource({
    "int, Integer, true",
    "Integer, int, true",
    "int, Number, true",
    "int, Comparable<Integer>, true",
    "int, long, false",
    "int, Long, false",
    "Number, int, false",
    "int[], Integer[], false"
  })
  void aPrimitiveIsItsBoxAndNothingWidens(String type, String target, boolean expected) {
    assertThat(HIERARCHY.isBelow(PROGRAM.type(type), PROGRAM.type(target))).isEqualTo(expected);
  }

  @Test
  void voidIsBelowItselfAlone() {
    assertThat(HIERARCHY.isBelow(Primitive.VOID, Primitive.VOID)).isTrue();
    assertThat(HIERARCHY.isBelow(Primitive.VOID, HIERARCHY.object())).isFalse();
  }

  @Test
  void expansiveInheritanceEnds() {
    assertThat(
            HIERARCHY.isSubtype(
                PROGRAM.type("Expansive<String>"), PROGRAM.type("Sink<? super Expansive<String>>")))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Rows<String>, Iterable<List<String>>",
    "Rows, Iterable",
    "Legacy, Collection",
    "M, Comparable<N>",
    "Twig, Supplier<Leaf>",
    "Heir, Outer<String>.Inner",
    "Outer<Integer>.Pair<String>, Supplier<Integer>"
  })
  void findsTheArgumentsOfASupertype(String type, String supertype) {
    Declared expected = PROGRAM.declared(supertype);
    assertThat(HIERARCHY.supertype(PROGRAM.type(type), expected.declaration())).hasValue(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "IOException, true",
    "EOFException, true",
    "IllegalStateException, true",
    "AssertionError, true",
    "Exception, false",
    "InterruptedException, false"
  })
  void aClauseAllowsSubclassesAndUncheckedExceptions(String thrown, boolean expected) {
    assertThat(HIERARCHY.allows(List.of(PROGRAM.type("IOException")), PROGRAM.type(thrown)))
        .isEqualTo(expected);
  }
}
