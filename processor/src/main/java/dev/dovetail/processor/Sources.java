package dev.dovetail.processor;

import dev.dovetail.calculus.Lists;
import dev.dovetail.processor.read.MirrorAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The classes that are being compiled, by name: an element does not outlive its round. */
final class Sources {
  private final Elements elements;
  private final Map<String, String> moduleOf = new HashMap<>();
  private final Set<String> awaitingLombok = new HashSet<>();

  Sources(Elements elements) {
    this.elements = elements;
  }

  /** Takes in a round's new classes, and gives the names of those that use Dovetail. */
  List<String> add(Set<? extends Element> roots) {
    awaitingLombok.clear();
    List<String> annotated = new ArrayList<>();
    ElementFilter.typesIn(roots).forEach(type -> add(type, annotated));
    return annotated;
  }

  private void add(TypeElement type, List<String> annotated) {
    String name = type.getQualifiedName().toString();
    ModuleElement module = elements.getModuleOf(type);
    moduleOf.put(name, module == null ? "" : module.getQualifiedName().toString());
    List<Element> declarations = new ArrayList<>(List.of(type));
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        declarations.addAll(method.getParameters());
      }
      if (!(member instanceof TypeElement)) {
        declarations.add(member);
      }
    }
    List<AnnotationMirror> marks = Lists.flatMap(declarations, Element::getAnnotationMirrors);
    if (Lists.any(marks, MirrorAttributes::isOurs)) {
      annotated.add(name);
    }
    if (Lists.any(marks, mark -> MirrorAttributes.nameOf(mark).startsWith("lombok."))) {
      awaitingLombok.add(name);
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(nested -> add(nested, annotated));
  }

  /** Lombok adds members in place, and they show for certain only from the next round on. */
  boolean isUnfinished(TypeElement type) {
    return !awaitingLombok.isEmpty() && awaitingLombok.contains(type.getQualifiedName().toString());
  }

  boolean contains(String name) {
    return moduleOf.containsKey(name);
  }

  /** The class of this compilation, as the current round has it. */
  Optional<TypeElement> find(String name) {
    return Optional.ofNullable(moduleOf.get(name))
        .map(
            moduleName -> {
              ModuleElement module =
                  moduleName.isEmpty() ? null : elements.getModuleElement(moduleName);
              return module == null
                  ? elements.getTypeElement(name)
                  : elements.getTypeElement(module, name);
            });
  }
}
