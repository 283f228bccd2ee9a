package dev.dovetail.processor.read;

import dev.dovetail.marker.Generated;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;

/**
 * The mark on a top-level class that Dovetail generated, in this compilation or an earlier one.
 *
 * @param host the canonical name of the class that it is generated from
 */
public record GeneratedMark(String host, String digest) {
  /** The mark of the class, or of the top-level class around it. */
  public static Optional<GeneratedMark> of(TypeElement type) {
    if (type.getEnclosingElement() instanceof TypeElement outer) {
      return of(outer);
    }
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      if (MirrorAttributes.nameOf(mirror).equals(Generated.class.getName())) {
        return Optional.of(new GeneratedMark(text(mirror, "value"), text(mirror, "digest")));
      }
    }
    return Optional.empty();
  }

  private static String text(AnnotationMirror mirror, String name) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .map(entry -> String.valueOf(entry.getValue().getValue()))
        .findFirst()
        .orElse("");
  }
}
