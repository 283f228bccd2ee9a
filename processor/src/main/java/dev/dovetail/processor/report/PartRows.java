package dev.dovetail.processor.report;

import dev.dovetail.Compose;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.plan.Edge;
import dev.dovetail.processor.plan.Node;
import dev.dovetail.processor.plan.Plan;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.read.NotReady;
import dev.dovetail.processor.report.Page.PartRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lists the parts in order, each composite above its own. */
final class PartRows {
  private final Plan plan;
  private final Map<Part, String> order = new HashMap<>();
  private final Set<Part> listed = new HashSet<>();
  private final List<PartRow> rows = new ArrayList<>();

  private PartRows(Plan plan) {
    this.plan = plan;
    plan.parts().forEach(part -> order.put(part.part(), Integer.toString(order.size() + 1)));
  }

  static List<PartRow> of(Plan plan) {
    PartRows parts = new PartRows(plan);
    parts.add(plan.root(), List.of(), 0);
    return List.copyOf(parts.rows);
  }

  /** The parts as the source names them, for a composition that has no plan. */
  static List<PartRow> asWritten(MirrorClass host) {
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

  private void add(Node node, List<String> attributes, int depth) {
    Part part = node.part();
    String place = order.getOrDefault(part, "");
    if (!listed.add(part)) {
      rows.add(new PartRow(place, depth, name(node), "shared, as above", attributes, List.of()));
      return;
    }
    List<String> settings = new ArrayList<>(attributes);
    if (node.nature() == Node.Nature.COMPOSITE) {
      settings.add("rule = " + node.rule().name());
    }
    rows.add(
        new PartRow(
            place, depth, name(node), nature(node), List.copyOf(settings), parameters(node)));
    node.edges().forEach(edge -> add(edge.node(), attributes(edge), depth + 1));
  }

  /** The name that messages and the other sections use, with type arguments where it has any. */
  private static String name(Node node) {
    Part part = node.part();
    return part.name().equals(part.type().erasure().toString())
        ? part.type().toString()
        : part.name();
  }

  private String nature(Node node) {
    return switch (node.nature()) {
      case OBJECT -> "object, handed in";
      case MIXIN -> "mixin, handed in";
      case TRAIT -> "trait";
      case OPERATION -> "operation";
      case COMPOSITE -> node.part().equals(plan.whole()) ? "composition" : "composite trait";
    };
  }

  private static List<String> parameters(Node node) {
    Method constructor = node.constructor();
    if (constructor != null) {
      return constructor.parameters().stream().map(p -> p.type() + " " + p.name()).toList();
    }
    String type = node.part().type().toString();
    return List.of(
        (node.nature() == Node.Nature.MIXIN ? "Mixin<…, " + type + ">" : type)
            + " "
            + node.label());
  }

  private static List<String> attributes(Edge edge) {
    Method accessor = edge.accessor();
    if (accessor == null) {
      return List.of();
    }
    Edge.Settings settings = edge.settings();
    List<String> lines = new ArrayList<>(List.of("@Part " + accessor.head()));
    settings.without().forEach(name -> lines.add("without " + name));
    settings.minus().forEach(type -> lines.add("minus " + type.name().inPackage()));
    settings.overrides().forEach(name -> lines.add("overrides " + name));
    settings.renamings().forEach(r -> lines.add("rename " + r.from() + " to " + r.to()));
    return List.copyOf(lines);
  }
}
