package dev.dovetail.processor.report;

import dev.dovetail.Otherwise;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Body;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.StoredField;
import dev.dovetail.processor.report.Answer.Contributor;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads off a derived body which parts give it. One derived class may serve the results of
 * different parts, so a held result is traced to the call that made it, and the part named in the
 * derived class is ignored.
 */
final class Contributors {
  /** The parts behind each result that an object holds. */
  record Holdings(List<List<Contributor>> byIndex) {
    static final Holdings NONE = new Holdings(List.of());
  }

  private final ClassPlan plan;
  private final Map<Part, PartTree> trees = new HashMap<>();
  private final Map<Integer, List<Contributor>> calledByClass = new HashMap<>();

  Contributors(ClassPlan plan) {
    this.plan = plan;
    plan.root().flattened().forEach(tree -> trees.put(tree.part(), tree));
  }

  /** The part, as the one that has the method. */
  Contributor of(Part part, Method method) {
    PartTree tree = trees.get(part);
    boolean glue = tree != null && tree.isGlue(Offer.of(part, method));
    boolean otherwise = method.annotations().has(Otherwise.class.getName());
    String tag =
        glue
            ? "glue"
            : StoredField.isField(part)
                ? "@Stored"
                : isLayer(tree, method) ? "layer" : otherwise ? "@Otherwise" : "";
    return new Contributor(part.name(), tag, method.toString());
  }

  private static boolean isLayer(@Nullable PartTree tree, Method method) {
    return Offer.takesBelow(method)
        || (tree != null
            && Lists.any(
                tree.offers(),
                offer -> offer.isLayer() && offer.method().origin().equals(method.origin())));
  }

  List<Contributor> of(Body body, Holdings held) {
    return body.invokes().stream()
        .flatMap(invoke -> of(invoke.result(), invoke, held).stream())
        .distinct()
        .toList();
  }

  /** The parts behind one value of the invocation. */
  List<Contributor> of(Value value, Body.Invoke invoke, Holdings held) {
    if (value instanceof Value.Result result) {
      Call call = invoke.calls().get(result.index());
      return call.receiver() instanceof Value.PartObject
          ? List.of(of(call.part(), call.method()))
          : of(call.receiver(), invoke, held).stream().map(Contributor::withoutMethod).toList();
    } else if (value instanceof Value.Held field) {
      return held.byIndex().get(field.index());
    } else if (value instanceof Value.PartObject object) {
      return List.of(new Contributor(object.part().name(), "", ""));
    }
    Stream<Contributor> called =
        value instanceof Value.Nested made ? calledBy(made.classId()).stream() : Stream.empty();
    return Stream.concat(
            value.operands().stream().flatMap(operand -> of(operand, invoke, held).stream()),
            called)
        .distinct()
        .toList();
  }

  /** What the methods of the new object find in it. */
  Holdings inside(Value.Nested made, Body.Invoke invoke, Holdings held) {
    return new Holdings(made.held().stream().map(value -> of(value, invoke, held)).toList());
  }

  /** The parts that a derived class calls itself: a node's cases, or all that a view reaches. */
  private List<Contributor> calledBy(int id) {
    List<Contributor> known = calledByClass.get(id);
    if (known != null) {
      return known;
    }
    // A view may make itself again.
    calledByClass.put(id, List.of());
    DerivedClass derived = plan.derivedClasses().get(id);
    Set<Contributor> found = new LinkedHashSet<>();
    derived.methods().stream()
        .flatMap(method -> method.body().invokes().stream())
        .flatMap(invoke -> invoke.calls().stream())
        .filter(call -> call.receiver() instanceof Value.PartObject)
        .forEach(call -> found.add(of(call.part(), call.method()).withoutMethod()));
    if (derived.form() == DerivedClass.Form.VIEW) {
      for (Value value : derived.values()) {
        if (value instanceof Value.Nested made) {
          found.addAll(calledBy(made.classId()));
        }
      }
    }
    List<Contributor> called = List.copyOf(found);
    calledByClass.put(id, called);
    return called;
  }
}
