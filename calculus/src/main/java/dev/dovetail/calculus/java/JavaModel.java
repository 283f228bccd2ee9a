package dev.dovetail.calculus.java;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Declared;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Java's own type rules over one host, with their caches. An instance serves one thread. */
public record JavaModel(Hierarchy hierarchy, Members members, SealedTypes sealed) {
  public static JavaModel over(JavaClass.Finder finder) {
    Hierarchy hierarchy = new Hierarchy(finder);
    return new JavaModel(hierarchy, new Members(hierarchy), new SealedTypes(hierarchy));
  }

  /** {@code Object}'s own {@code equals}, {@code hashCode} and {@code toString}. */
  public List<Method> objectMethods() {
    return hierarchy.object().declaration().methods().stream()
        .filter(Method::isObjectMethod)
        .sorted(Comparator.comparing(Method::name))
        .toList();
  }

  /** The methods that a class which extends the type could define, {@code Object}'s last. */
  public List<Method> overridable(Declared type) {
    List<Method> all = new ArrayList<>(members.forSubclass(type));
    for (Method inherited : objectMethods()) {
      if (!Lists.any(all, m -> m.isObjectMethod() && m.name().equals(inherited.name()))) {
        all.add(inherited);
      }
    }
    return all;
  }
}
