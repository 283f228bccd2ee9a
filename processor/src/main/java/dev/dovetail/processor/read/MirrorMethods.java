package dev.dovetail.processor.read;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.NotReady;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Reads the methods and constructors of one class, on demand. */
final class MirrorMethods {
  private final MirrorClass owner;
  private final Mirrors mirrors;
  private final TypeElement element;
  private final ParameterNames parameterNames;
  private final Map<Method.Origin, ExecutableElement> executables = new HashMap<>();
  private @Nullable List<Method> instanceMethods;
  private @Nullable Map<String, List<ExecutableElement>> helpers;
  private @Nullable List<Method> constructors;

  MirrorMethods(MirrorClass owner, Mirrors mirrors, TypeElement element) {
    this.owner = owner;
    this.mirrors = mirrors;
    this.element = element;
    this.parameterNames = new ParameterNames(mirrors, element);
  }

  List<Method> instanceMethods() {
    if (instanceMethods == null) {
      instanceMethods =
          all()
              .filter(m -> !isHelper(m))
              .map(this::read)
              .filter(m -> mirrors.progress().awaitsTypes() || mirrors.admits(m.types()))
              .toList();
    }
    return instanceMethods;
  }

  List<Method> misplaced() {
    return all()
        .filter(MirrorMethods::isHelper)
        .filter(
            m ->
                MirrorAttributes.isOurs(m)
                    || Lists.any(m.getParameters(), MirrorAttributes::isOurs))
        .map(this::read)
        .toList();
  }

  List<Method> helpers(String name) {
    if (helpers == null) {
      helpers =
          all()
              .filter(MirrorMethods::isHelper)
              .collect(Collectors.groupingBy(m -> m.getSimpleName().toString()));
    }
    return Lists.map(helpers.getOrDefault(name, List.of()), this::read);
  }

  List<Method> constructors() {
    if (constructors == null) {
      constructors = Lists.map(ElementFilter.constructorsIn(finishedMembers()), this::read);
    }
    return constructors;
  }

  /** The element that one of these methods was read from. */
  ExecutableElement elementOf(Method method) {
    return requireNonNull(executables.get(method.origin()));
  }

  static boolean isHelper(Element method) {
    return method.getModifiers().contains(Modifier.STATIC)
        || method.getModifiers().contains(Modifier.PRIVATE);
  }

  private Stream<ExecutableElement> all() {
    return ElementFilter.methodsIn(finishedMembers()).stream()
        .filter(method -> mirrors.elements().getOrigin(method) != Elements.Origin.SYNTHETIC);
  }

  private List<? extends Element> finishedMembers() {
    if (mirrors.progress().isUnfinished(element)) {
      throw new NotReady(owner.name().toString(), owner.name().toString());
    }
    return element.getEnclosedElements();
  }

  private Method read(ExecutableElement method) {
    Set<Flag> flags = owner.flagsOf(method);
    if (method.isVarArgs()) {
      flags.add(Flag.VARARGS);
    }
    boolean constructor = method.getKind() == ElementKind.CONSTRUCTOR;
    Iterator<String> names = parameterNames.of(method).iterator();
    List<Method.Parameter> parameters =
        Lists.map(
            method.getParameters(),
            p ->
                new Method.Parameter(
                    names.next(), mirrors.type(p.asType(), element), owner.annotationsOf(p)));
    Method read =
        Method.declared(
            owner,
            constructor ? "<init>" : method.getSimpleName().toString(),
            flags,
            owner.variables(method.getTypeParameters()),
            parameters,
            constructor ? Primitive.VOID : mirrors.type(method.getReturnType(), element),
            mirrors.types(method.getThrownTypes(), element),
            owner.annotationsOf(method));
    executables.put(read.origin(), method);
    return read;
  }
}
