package dev.dovetail.processor.explain;

import static java.util.stream.Collectors.joining;

import dev.dovetail.Operation;
import dev.dovetail.Signature;
import dev.dovetail.Super;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Fault;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.fault.Messages;
import dev.dovetail.calculus.fault.NearMiss;
import dev.dovetail.calculus.fault.Problem;
import dev.dovetail.calculus.fault.Use;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Unfolding;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Identifiers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers the missing cells of constructors x operations into one message, with cases to paste. */
final class MissingCells {
  /** {@code refused} says that a case is there, but does not take the children. */
  private record Cell(Use constructor, Method operation, boolean refused) {}

  private final Context context;
  private final List<Cell> cells = new ArrayList<>();
  private final List<NearMiss> nearMisses = new ArrayList<>();

  MissingCells(Context context) {
    this.context = context;
  }

  /** Takes the fault if it is about cells. */
  boolean add(Fault fault) {
    Use constructor = fault.path().get(0);
    if (!(fault.problem() instanceof Problem.Missing missing)
        || !missing.uncovered().isEmpty()
        || fault.path().size() > 2
        || !ClassDeclaration.of(constructor.goal().owner()).has(Signature.class)
        || !Unfolding.isOpenInterface(constructor.goal().result())) {
      return false;
    }
    List<Method> operations =
        fault.path().size() == 2
            ? List.of(fault.last().goal())
            : context.members(constructor.goal().result()).stream()
                .filter(Method::needsBody)
                .toList();
    boolean refused =
        missing.nearMisses().stream()
            .anyMatch(miss -> miss.reason().startsWith(NearMiss.PARAMETER));
    operations.forEach(
        operation ->
            cells.add(new Cell(constructor, operation, refused && operations.size() == 1)));
    nearMisses.addAll(missing.nearMisses());
    return !operations.isEmpty();
  }

  Optional<Message> message() {
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    List<String> details = new ArrayList<>();
    Map<List<JavaClass>, List<Cell>> byTrait = new LinkedHashMap<>();
    for (Cell cell : cells) {
      details.add(cell.constructor() + "." + cell.operation().head());
      if (!cell.refused()) {
        byTrait
            .computeIfAbsent(
                List.of(cell.operation().owner(), cell.constructor().goal().owner()),
                unused -> new ArrayList<>())
            .add(cell);
      }
    }
    details.addAll(Messages.nearMisses(nearMisses));
    details.addAll(unmarkedOperations());
    String headline =
        "%s lacks %s"
            .formatted(
                context.host().name().simple(),
                cells.size() == 1 ? "a case" : cells.size() + " cases");
    List<String> fixes = new ArrayList<>();
    List<Cell> refused = cells.stream().filter(Cell::refused).toList();
    if (!refused.isEmpty()) {
      JavaType sort = refused.get(0).constructor().goal().result();
      fixes.add(
          "A child is a node, not its result. Let %s extend the interface that a near miss asks for, or declare the case as:"
              .formatted(sort));
      refused.forEach(cell -> fixes.add("  " + signature(cell)));
    }
    if (!byTrait.isEmpty()) {
      fixes.add("List traits that have these cases:");
      byTrait.values().forEach(group -> fixes.add(trait(group)));
    }
    String fix = String.join("\n", fixes);
    return Optional.of(new Message(Code.MISSING, headline, details, fix));
  }

  private String trait(List<Cell> group) {
    Method constructor = group.get(0).constructor().goal();
    JavaClass of = group.get(0).operation().owner();
    JavaClass over = constructor.owner();
    List<Method> declared = context.constructorsOf(over);
    String sort =
        declared.stream().map(Method::result).distinct().count() < 2
            ? ""
            : declared.stream()
                .filter(c -> c.origin().equals(constructor.origin()))
                .map(c -> ", sort = \"" + c.result() + "\"")
                .collect(joining());
    StringBuilder text = new StringBuilder();
    text.append(
        "  @Operation(of = %s.class, over = %s.class%s)\n"
            .formatted(of.name().inPackage(), over.name().inPackage(), sort));
    text.append(
        "  class %s {\n"
            .formatted(
                Identifiers.fresh(
                    of.name().simple() + over.name().simple(), context.access()::hasClass)));
    group.forEach(cell -> text.append("    ").append(signature(cell)).append('\n'));
    return text.append("  }").toString();
  }

  private String signature(Cell cell) {
    Method goal = cell.constructor().goal();
    JavaType child =
        context
            .hierarchy()
            .supertype(goal.result(), cell.operation().owner())
            .<JavaType>map(type -> type)
            .orElse(goal.result());
    String signature =
        CaseSignatures.of(context.calculus(), goal, cell.operation(), child) + " { ... }";
    boolean isLayer =
        cell.refused()
            && Lists.any(
                nearMisses,
                miss ->
                    miss.method().name().equals(goal.name())
                        && miss.reason().startsWith(NearMiss.PARAMETER)
                        && Lists.any(
                            miss.method().parameters(),
                            p -> p.annotations().has(Super.class.getName())));
    int first = signature.indexOf('(') + 1;
    return !isLayer
        ? signature
        : signature.substring(0, first)
            + "@Super "
            + child
            + " below"
            + (signature.charAt(first) == ')' ? "" : ", ")
            + signature.substring(first);
  }

  /** The parts whose near misses return what a missing operation returns, as its cases would. */
  private List<String> unmarkedOperations() {
    return nearMisses.stream()
        .filter(
            miss ->
                miss.part().role() == Part.Role.TRAIT
                    && miss.part().type() instanceof Declared type
                    && !ClassDeclaration.of(type.declaration()).has(Operation.class))
        .filter(
            miss ->
                cells.stream()
                    .anyMatch(cell -> cell.operation().result().equals(miss.method().result())))
        .map(miss -> miss.part().name() + " has no @Operation, so its methods are no cases.")
        .distinct()
        .toList();
  }
}
