package dev.dovetail.processor.model;

import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names under which the merge knows the traits' methods. A trait's own calls follow them. */
public record MethodNames(Map<Key, String> renamed) {
  public static final MethodNames AS_DECLARED = new MethodNames(Map.of());

  /** One method of one part. */
  public record Key(Part part, Method.Origin method) {}

  public String of(Part part, Method method) {
    return renamed.isEmpty()
        ? method.name()
        : renamed.getOrDefault(new Key(part, method.origin()), method.name());
  }

  /** These names, after the part's methods have passed the adjustments. */
  public MethodNames after(Adjustments adjustments, Part part, List<Method> methods) {
    Map<Key, String> all = new HashMap<>(renamed);
    for (Method method : methods) {
      String name = adjustments.newName(of(part, method), method);
      if (!name.equals(of(part, method))) {
        all.put(new Key(part, method.origin()), name);
      }
    }
    return new MethodNames(Map.copyOf(all));
  }
}
