package dev.dovetail.processor.report;

import dev.dovetail.Compose;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.NotReady;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.report.Page.PartRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists the parts in order, each composite above its own. */
final class PartRows {
  private final ClassPlan plan;
  private final Map<Part, String> order = new HashMap<>();
  private final Set<Part> listed = new HashSet<>();
  private final List<PartRow> rows = new ArrayList<>();

  private PartRows(ClassPlan plan) {
    this.plan = plan;
    plan.parts().forEach(part -> order.put(part.part(), Integer.toString(order.size() + 1)));
  }

  static List<PartRow> of(ClassPlan plan) {
    PartRows parts = new PartRows(plan);
    parts.add(plan.root(), List.of(), 0);
    return List.copyOf(parts.rows);
  }

  /** The parts as the source names them, for a composition that has no plan. */
  static List<PartRow> asWritten(ClassDeclaration host) {
    List<PartRow> rows = new ArrayList<>();
    try {
      for (JavaType type :
          host.attributes(Compose.class).map(a -> a.types("value")).orElse(List.of())) {
        rows.add(new PartRow("", 0, type.toString(), "listed in @Compose", List.of(), List.of()));
      }
      for (Method method : host.methods()) {
        if (method.annotations().has(dev.dovetail.Part.class.getName())) {
          rows.add(new PartRow("", 0, method.toString(), "@Part method", List.of(), List.of()));
        }
      }
    } catch (NotReady unresolved) {
      // A type that does not exist is what stopped the plan; the parts before it are still known.
    }
    return List.copyOf(rows);
  }

  private void add(PartTree tree, List<String> attributes, int depth) {
    Part part = tree.part();
    String place = order.getOrDefault(part, "");
    if (!listed.add(part)) {
      rows.add(new PartRow(place, depth, name(tree), "shared, as above", attributes, List.of()));
      return;
    }
    List<String> settings = new ArrayList<>(attributes);
    if (tree.nature() == PartTree.Nature.COMPOSITE) {
      settings.add("rule = " + tree.rule().name());
    }
    rows.add(
        new PartRow(
            place, depth, name(tree), nature(tree), List.copyOf(settings), parameters(tree)));
    tree.entries().forEach(entry -> add(entry.tree(), attributes(entry), depth + 1));
  }

  /** The name that messages and the other sections use, with type arguments where it has any. */
  private static String name(PartTree tree) {
    Part part = tree.part();
    return part.name().equals(part.type().erasure().toString())
        ? part.type().toString()
        : part.name();
  }

  private String nature(PartTree tree) {
    return switch (tree.nature()) {
      case OBJECT -> "object, handed in";
      case MIXIN -> "mixin, handed in";
      case TRAIT -> "trait";
      case OPERATION -> "operation";
      case COMPOSITE -> tree.part().equals(plan.whole()) ? "composition" : "composite trait";
    };
  }

  private static List<String> parameters(PartTree tree) {
    Method constructor = tree.constructor();
    if (constructor != null) {
      return constructor.parameters().stream().map(p -> p.type() + " " + p.name()).toList();
    }
    String type = tree.part().type().toString();
    return List.of(
        (tree.nature() == PartTree.Nature.MIXIN ? "Mixin<…, " + type + ">" : type)
            + " "
            + tree.label());
  }

  private static List<String> attributes(PartEntry entry) {
    Method accessor = entry.accessor();
    if (accessor == null) {
      return List.of();
    }
    Adjustments settings = entry.adjustments();
    List<String> lines = new ArrayList<>(List.of("@Part " + accessor.head()));
    settings.without().forEach(name -> lines.add("without " + name));
    settings.minus().forEach(type -> lines.add("minus " + type.name().inPackage()));
    entry.overrides().forEach(name -> lines.add("overrides " + name));
    settings.renamings().forEach(r -> lines.add("rename " + r.from() + " to " + r.to()));
    return List.copyOf(lines);
  }
}
