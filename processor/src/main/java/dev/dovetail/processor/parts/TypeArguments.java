package dev.dovetail.processor.parts;

import dev.dovetail.Operation;
import dev.dovetail.Signature;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Context;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the type arguments of a listed generic trait, or of a generic {@code superclass}. */
final class TypeArguments {
  /**
   * What was found.
   *
   * @param candidates for each type parameter, the types that it would have to be
   */
  record Solution(Declared generic, List<List<JavaType>> candidates) {
    Optional<Declared> type() {
      return Lists.any(candidates, types -> types.size() != 1)
          ? Optional.empty()
          : Optional.of(
              Substitution.of(generic.variables(), Lists.map(candidates, types -> types.get(0)))
                  .apply(generic));
    }
  }

  private final Context context;
  private final Declared generic;
  private final Equations equations;

  private TypeArguments(Context context, Declared generic) {
    this.context = context;
    this.generic = generic;
    this.equations = new Equations(context.hierarchy(), generic);
  }

  /**
   * Solves the class.
   *
   * @param around the composite that lists it, then those that list that one
   */
  static Solution solve(Context context, JavaClass listed, List<Surroundings> around) {
    TypeArguments solver = new TypeArguments(context, listed.type());
    List<Consumer<Surroundings>> stages =
        List.of(solver::fromSupertypes, solver::fromCasesAndSelf, solver::fromMethods);
    for (Surroundings composition : around) {
      for (Consumer<Surroundings> stage : stages) {
        if (!solver.equations.isSettled()) {
          stage.accept(composition);
          solver.equations.settle();
        }
      }
    }
    return new Solution(listed.type(), solver.equations.solutions());
  }

  private void fromSupertypes(Surroundings around) {
    for (Declared own : context.hierarchy().supertypes(generic)) {
      atSupertype(own, around);
    }
  }

  private void atSupertype(Declared pattern, Surroundings around) {
    for (Declared known : around.supertypes()) {
      if (known.declaration().equals(pattern.declaration())) {
        equations.equate(pattern, known);
      }
    }
  }

  private void fromCasesAndSelf(Surroundings around) {
    for (Method method : Lists.filter(context.members(generic), AnnotatedWith::self)) {
      if (method.result() instanceof Declared self) {
        context.hierarchy().supertypes(self).forEach(each -> atSupertype(each, around));
      } else {
        equations.equate(method.result(), around.composition());
      }
    }
    ClassDeclaration declaration = ClassDeclaration.of(generic.declaration());
    declaration
        .attributes(Operation.class)
        .flatMap(
            attributes -> OperationHeader.read(context.withoutFindings(), declaration, attributes))
        .ifPresent(header -> fromCases(header, around));
  }

  private void fromCases(OperationHeader header, Surroundings around) {
    List<Method> cases = Lists.filter(context.members(generic), m -> !m.is(Flag.ABSTRACT));
    for (Method constructor : Lists.filter(around.goals(), goal -> covers(header, goal))) {
      Optional<Method> operation =
          context
              .calculus()
              .java()
              .members()
              .named(constructor.result(), header.method().name())
              .stream()
              .filter(m -> isOrOverrides(m, header.method()))
              .findFirst();
      for (Method method : cases) {
        if (operation.isPresent()
            && (AnnotatedWith.otherwise(method) || method.name().equals(constructor.name()))) {
          fromCase(method, constructor, operation.get(), header);
        }
      }
    }
  }

  /** An operation over no signature is an open default, which covers them all. */
  private static boolean covers(OperationHeader header, Method goal) {
    List<Method> covered = header.coverage().constructors();
    return covered.isEmpty()
        ? ClassDeclaration.of(goal.owner()).has(Signature.class)
        : Lists.any(covered, constructor -> isOrOverrides(goal, constructor));
  }

  private static boolean isOrOverrides(Method method, Method other) {
    return method.origin().equals(other.origin()) || method.overridden().contains(other.origin());
  }

  private void fromCase(
      Method method, Method constructor, Method operation, OperationHeader header) {
    List<JavaType> types = method.parameterTypes();
    int own = method.arity() - operation.arity();
    int first = own - (AnnotatedWith.otherwise(method) ? 0 : constructor.arity());
    if (first < 0
        || Lists.any(
            method.parameters().subList(0, first),
            p ->
                !AnnotatedWith.self(p)
                    && !p.annotations().has(dev.dovetail.Super.class.getName()))) {
      return;
    }
    types.subList(0, first).forEach(node -> equations.equate(node, constructor.result()));
    if (constructor.typeParameters().isEmpty()) {
      equations.equate(types.subList(first, own), constructor.parameterTypes());
    }
    List<JavaType> declared = withResult(header.method().parameterTypes(), header.method());
    List<JavaType> given = withResult(types.subList(own, types.size()), method);
    List<JavaType> wanted = withResult(operation.parameterTypes(), operation);
    for (int i = 0; i < declared.size(); i++) {
      if (declared.get(i).mentionsAny(header.of().variables())
          && !wanted.get(i).mentionsAny(operation.typeParameters())) {
        equations.equate(given.get(i), wanted.get(i));
      }
    }
  }

  private static List<JavaType> withResult(List<JavaType> parameters, Method method) {
    return Lists.concat(parameters, List.of(method.result()));
  }

  private void fromMethods(Surroundings around) {
    if (ClassDeclaration.of(generic.declaration()).has(Operation.class)) {
      return;
    }
    for (Method own : context.members(generic)) {
      for (Method goal : around.goals()) {
        if (goal.name().equals(own.name())
            && goal.arity() == own.arity()
            && mayBeAlike(own, goal)) {
          List<JavaType> given = withResult(own.parameterTypes(), own);
          List<JavaType> wanted = withResult(goal.parameterTypes(), goal);
          for (int i = 0; i < given.size(); i++) {
            if (!wanted.get(i).mentionsAny(goal.typeParameters())) {
              equations.equate(given.get(i), wanted.get(i));
            }
          }
        }
      }
    }
  }

  /**
   * Tells overloads apart. A goal that another overload of the trait takes as it is says nothing.
   */
  private boolean mayBeAlike(Method own, Method goal) {
    for (int i = 0; i < own.arity(); i++) {
      if (!context
          .hierarchy()
          .isBelow(goal.parameterTypes().get(i).erasure(), own.parameterTypes().get(i).erasure())) {
        return false;
      }
    }
    return !Lists.any(
        context.calculus().java().members().named(generic, own.name()),
        other ->
            !other.origin().equals(own.origin())
                && other.parameterTypes().equals(goal.parameterTypes()));
  }
}
