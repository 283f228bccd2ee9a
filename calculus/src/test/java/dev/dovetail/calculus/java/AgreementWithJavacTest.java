package dev.dovetail.calculus.java;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.host.Program;
import dev.dovetail.calculus.host.RandomHierarchy;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.junit.jupiter.api.Test;

/**
 * Compares the calculus's Java rules with javac's, on random hierarchies. {@code -Dseeds=N} tries
 * more.
 */
final class AgreementWithJavacTest {
  private final List<String> differences = new ArrayList<>();
  private final Map<String, Integer> agreed = new TreeMap<>();

  @Test
  void subtypingSamenessMembershipAndOverridingAgree() {
    for (int seed = 0; seed < Integer.getInteger("seeds", 50); seed++) {
      Map<String, String> sources = RandomHierarchy.sources(seed);
      new Comparison(new Program(sources)).run(sources.keySet());
      assertWithMessage("seed %s\n%s", seed, String.join("\n", sources.values()))
          .that(differences)
          .isEmpty();
    }
    for (String question : List.of("subtype", "same", "member", "overrides", "subsignature")) {
      for (boolean answer : List.of(true, false)) {
        assertWithMessage("how often %s was %s", question, answer)
            .that(agreed.getOrDefault(question + answer, 0))
            .isAtLeast(5);
      }
    }
  }

  private void compare(String question, Object one, Object other, boolean ours, boolean javacs) {
    if (ours == javacs) {
      agreed.merge(question + ours, 1, Integer::sum);
    } else {
      differences.add("%s(%s, %s) is %s for javac".formatted(question, one, other, javacs));
    }
  }

  private final class Comparison {
    private final Program program;
    private final Types types;
    private final Elements elements;
    private final Map<ExecutableElement, Method> declarations = new LinkedHashMap<>();

    Comparison(Program program) {
      this.program = program;
      this.types = program.javac();
      this.elements = program.elements();
    }

    void run(Set<String> files) {
      List<TypeElement> classes =
          Lists.map(files, file -> elements.getTypeElement(file.replace('/', '.')));
      Set<TypeMirror> sample = new LinkedHashSet<>();
      for (TypeElement type : classes) {
        List<ExecutableElement> methods = ElementFilter.methodsIn(type.getEnclosedElements());
        List<Method> read = ((Declared) program.type(type.asType())).declaration().methods();
        IntStream.range(0, methods.size())
            .forEach(i -> declarations.put(methods.get(i), read.get(i)));
        ElementFilter.fieldsIn(type.getEnclosedElements())
            .forEach(field -> sample.add(field.asType()));
      }
      for (TypeMirror type : List.copyOf(sample)) {
        // Above a raw type, javac gives types that print as usual but have erased supertypes.
        if (program.type(type) instanceof Declared read
            && !read.isRaw()
            && !read.mentions(Wildcard.class::isInstance)) {
          types.directSupertypes(type).stream()
              .filter(parent -> parent.getKind() != TypeKind.INTERSECTION)
              .forEach(sample::add);
        }
      }
      sample.removeIf(type -> program.type(type).mentions(this::hasPinnedWildcard));
      sample.forEach(one -> sample.forEach(other -> relate(one, other)));
      classes.forEach(this::members);
      sample.stream()
          .filter(type -> type.getKind() == TypeKind.DECLARED)
          .forEach(type -> memberTypes((DeclaredType) type, sample));
    }

    /**
     * javac, but not the JLS, captures {@code ? super Number} as {@code Number} if that is the
     * bound.
     */
    private boolean hasPinnedWildcard(JavaType type) {
      return type instanceof Declared declared
          && IntStream.range(0, declared.arguments().size())
              .anyMatch(
                  i ->
                      declared.arguments().get(i) instanceof Wildcard wildcard
                          && declared.variables().get(i).bounds().get(0).equals(wildcard.lower()));
    }

    private boolean inherits(Element subclass, Element ancestor) {
      return types.isSubtype(subclass.asType(), types.erasure(ancestor.asType()));
    }

    private void relate(TypeMirror one, TypeMirror other) {
      JavaType left = program.type(one);
      JavaType right = program.type(other);
      if (!left.equals(right)) {
        compare(
            "subtype", one, other, new Subtypes().holds(left, right), types.isSubtype(one, other));
      }
      compare(
          "same",
          one,
          other,
          program.model().hierarchy().isSame(left, right),
          types.isSameType(one, other));
    }

    private void members(TypeElement type) {
      List<Method> ours = program.model().members().of(program.type(type.asType()));
      List<ExecutableElement> javacs =
          Lists.filter(
              ElementFilter.methodsIn(elements.getAllMembers(type)), declarations::containsKey);
      List<ExecutableElement> above =
          Lists.filter(declarations.keySet(), m -> inherits(type, m.getEnclosingElement()));
      for (ExecutableElement method : above) {
        Method.Origin origin = declarations.get(method).origin();
        // Elements.overrides also lets a body override a later, abstract declaration of it.
        boolean overridden =
            Lists.any(
                above,
                later ->
                    (elements.overrides(later, method, type) || overrides(later, method))
                        && !inherits(method.getEnclosingElement(), later.getEnclosingElement()));
        if (!overridden) {
          compare(
              "member",
              type,
              name(method),
              standingFor(ours, method).isPresent(),
              javacs.contains(method));
        } else if (Lists.any(ours, m -> m.origin().equals(origin))) {
          differences.add(name(method) + " is overridden in " + type);
        }
        for (ExecutableElement other :
            Lists.filter(
                above,
                m -> !m.equals(method) && m.getSimpleName().equals(method.getSimpleName()))) {
          pair(type, ours, method, other);
        }
      }
    }

    private void pair(
        TypeElement type, List<Method> ours, ExecutableElement method, ExecutableElement other) {
      if (!method.getEnclosingElement().equals(type)) {
        return;
      }
      Method.Origin origin = declarations.get(other).origin();
      boolean overrides =
          Lists.any(
              ours,
              m ->
                  m.origin().equals(declarations.get(method).origin())
                      && m.overridden().contains(origin));
      compare(
          "overrides",
          name(method),
          name(other),
          overrides,
          Lists.any(overriddenBy(method, type), other::equals));
      Declared parent =
          program
              .model()
              .hierarchy()
              .supertype(program.type(type.asType()), origin.owner())
              .orElseThrow();
      Method inherited =
          parent.isRaw()
              ? Members.erased(declarations.get(other))
              : Substitution.of(parent).apply(declarations.get(other));
      compare(
          "subsignature",
          name(method),
          name(other),
          Members.isSubsignature(declarations.get(method), inherited),
          isSubsignature(method, other));
    }

    /**
     * {@code Elements.overrides} leaves out what is overridden through another method (JLS
     * 8.4.8.1).
     */
    private Set<ExecutableElement> overriddenBy(ExecutableElement method, TypeElement type) {
      Set<ExecutableElement> found = new LinkedHashSet<>();
      for (ExecutableElement other : declarations.keySet()) {
        if (inherits(type, other.getEnclosingElement())
            && overrides(method, other)
            && found.add(other)
            && !other.getEnclosingElement().equals(type)) {
          found.addAll(overriddenBy(other, (TypeElement) other.getEnclosingElement()));
        }
      }
      return found;
    }

    /**
     * {@code Elements.overrides} also misses a method of the same package that is not inherited.
     */
    private boolean overrides(ExecutableElement later, ExecutableElement earlier) {
      TypeElement owner = (TypeElement) later.getEnclosingElement();
      return elements.overrides(later, earlier, owner)
          || (!owner.equals(earlier.getEnclosingElement())
              && inherits(owner, earlier.getEnclosingElement())
              && later.getSimpleName().equals(earlier.getSimpleName())
              && elements.getPackageOf(later).equals(elements.getPackageOf(earlier))
              && isSubsignature(later, earlier));
    }

    private boolean isSubsignature(ExecutableElement method, ExecutableElement inherited) {
      return types.isSubsignature(
          (ExecutableType) method.asType(),
          (ExecutableType)
              types.asMemberOf((DeclaredType) method.getEnclosingElement().asType(), inherited));
    }

    /** A member's result is below what javac's is below, also where the receiver is captured. */
    private void memberTypes(DeclaredType type, Set<TypeMirror> sample) {
      List<Method> ours = program.model().members().of(program.type(type));
      declarations.forEach(
          (method, declared) -> {
            for (Method member :
                Lists.filter(
                    ours,
                    m ->
                        m.origin().equals(declared.origin())
                            && declared.typeParameters().isEmpty())) {
              TypeMirror result =
                  ((ExecutableType) types.asMemberOf((DeclaredType) types.capture(type), method))
                      .getReturnType();
              sample.forEach(
                  target ->
                      compare(
                          "subtype",
                          type + "." + method,
                          target,
                          new Subtypes().holds(member.result(), program.type(target)),
                          types.isSubtype(result, target)));
            }
          });
    }

    /** Methods that are inherited together are one member here, and several for javac. */
    private Optional<Method> standingFor(List<Method> members, ExecutableElement method) {
      Method.Origin origin = declarations.get(method).origin();
      return members.stream()
          .filter(m -> m.origin().equals(origin) || m.overridden().contains(origin))
          .findFirst();
    }

    private String name(ExecutableElement method) {
      return method.getEnclosingElement() + "." + method;
    }
  }
}
