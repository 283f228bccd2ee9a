package dev.dovetail.processor.parts;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.PartTree;
import java.util.ArrayList;
import java.util.List;

/** What a composition asks of its merge. */
public final class WantedMethods {
  private WantedMethods() {}

  /** The abstract methods of the composition, of its traits, and of their self types. */
  public static List<Method> of(Context context, PartTree root) {
    List<Method> wanted = new ArrayList<>();
    for (PartTree tree : Lists.filter(root.flattened(), each -> !each.isHandedIn())) {
      for (Method method : Lists.filter(context.members(tree.part().type()), Method::needsBody)) {
        if (AnnotatedWith.self(method)) {
          wanted.addAll(Lists.filter(context.members(method.result()), Method::needsBody));
        } else {
          wanted.add(method);
        }
      }
    }
    return Lists.filter(
        wanted,
        method ->
            !AnnotatedWith.part(method)
                && !AnnotatedWith.self(method)
                && !AnnotatedWith.below(method));
  }
}
