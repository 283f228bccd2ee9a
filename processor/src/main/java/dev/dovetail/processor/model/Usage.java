package dev.dovetail.processor.model;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Implementation;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the generated methods use, those of the derived classes too. It is gathered in one walk.
 *
 * @param classIds the derived classes that they make, in order of first use
 * @param types the types that they spell out
 * @param called for each part, its own methods that they call
 */
public record Usage(
    List<Integer> classIds,
    List<JavaType> types,
    Set<Part> partsRead,
    Map<Part, Set<Method.Origin>> called) {

  public static Usage of(DerivedClasses derivedClasses, List<Definition> definitions) {
    List<Implementation> methods = new ArrayList<>();
    for (Definition definition : definitions) {
      definition
          .outcome()
          .way()
          .ifPresent(body -> methods.add(new Implementation(definition.goal(), body)));
    }
    Set<Integer> classIds =
        derivedClasses.reachableFrom(Lists.flatMap(methods, m -> m.body().allValues()));
    Set<JavaType> types = new LinkedHashSet<>();
    for (int id : classIds) {
      methods.addAll(derivedClasses.get(id).methods());
      types.add(derivedClasses.get(id).type());
      types.addAll(derivedClasses.get(id).held());
    }
    Set<Part> read = new HashSet<>();
    Map<Part, Set<Method.Origin>> called = new HashMap<>();
    for (Implementation method : methods) {
      types.addAll(method.goal().types());
      addTypes(method.body(), types);
      for (Value value : method.body().allValues()) {
        if (value instanceof Value.PartObject object) {
          read.add(object.part());
        } else if (value instanceof Value.Packed || value instanceof Value.Widened) {
          types.add(value.type());
        }
      }
      for (Call call : method.body().calls()) {
        if (call.receiver() instanceof Value.PartObject object) {
          called
              .computeIfAbsent(object.part(), unused -> new HashSet<>())
              .add(call.method().origin());
        }
      }
    }
    return new Usage(
        List.copyOf(classIds), List.copyOf(types), Set.copyOf(read), Map.copyOf(called));
  }

  /** Adds the types of the branches, and of the variables that hold results. */
  private static void addTypes(Body body, Set<JavaType> types) {
    if (body instanceof Body.Dispatch dispatch) {
      for (Body.Branch branch : dispatch.branches()) {
        types.add(branch.type());
        addTypes(branch.body(), types);
      }
    } else if (body instanceof Body.Invoke invoke && !invoke.forwards()) {
      invoke.calls().forEach(call -> types.add(call.method().result()));
    }
  }
}
