package dev.dovetail.processor.read;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.processor.declared.Site;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Turns declarations into sites, and sites into the declarations of a later round. */
public final class Sites {
  private Sites() {}

  static Site of(ExecutableElement method) {
    return new Site(ownerOf(method).getQualifiedName().toString(), key(method));
  }

  private static TypeElement ownerOf(ExecutableElement method) {
    return (TypeElement) requireNonNull(method.getEnclosingElement());
  }

  /** Types may be unresolved in one round and resolved in the next, so they are only counted. */
  private static List<String> key(ExecutableElement method) {
    List<? extends Element> overloads =
        Lists.filter(
            ownerOf(method).getEnclosedElements(),
            member ->
                member instanceof ExecutableElement
                    && member.getSimpleName().equals(method.getSimpleName()));
    return List.of(method.getSimpleName().toString(), Integer.toString(overloads.indexOf(method)));
  }

  /** The declaration inside its class, or the class if it has no such method any more. */
  public static Element find(Site site, TypeElement type) {
    List<String> method = site.method();
    // The members that a record gets by itself have no place in the source.
    return method.isEmpty() || type.getKind() == ElementKind.RECORD
        ? type
        : type.getEnclosedElements().stream()
            .filter(member -> member.getSimpleName().contentEquals(method.get(0)))
            .filter(
                member ->
                    member instanceof ExecutableElement executable
                        && key(executable).equals(method))
            .<Element>map(member -> member)
            .findFirst()
            .orElse(type);
  }
}
