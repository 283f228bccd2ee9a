package dev.dovetail.processor.write;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.derive.Call;
import dev.dovetail.calculus.derive.DerivedClass;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.FreeVariables;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.HeldPart;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.InheritedMethods;
import dev.dovetail.processor.model.Nodes;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.StoredField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;

/** The names that a plan's classes and fields get, and what each class needs of the others. */
final class Layout {
  /** The fields of a derived class. */
  record Fields(List<String> held, List<String> captured, String composition) {}

  private final ClassPlan plan;
  private final SourceFile file;
  private final ClassName composition;
  private final Map<Part, HeldPart> instances = new HashMap<>();
  private final Map<Part, String> fields = new HashMap<>();
  private final Map<Part, ClassName> subclasses = new HashMap<>();
  private final Map<List<Object>, String> ownCalls = new HashMap<>();
  private final Map<Integer, ClassName> derivedNames = new LinkedHashMap<>();
  private final Map<Integer, Fields> derivedFields = new HashMap<>();
  private final List<NodeFamily> families;
  private final Map<Integer, NodeFamily> familiesByMember = new HashMap<>();
  private final Map<Declared, ClassName> baseClasses = new HashMap<>();
  private final Set<Integer> needComposition = new HashSet<>();
  private final Map<Part, String> ownCopies = new HashMap<>();
  private final Map<Integer, List<Part>> mayGainStateIn = new HashMap<>();
  private final ClassName nodeTables;
  private final int firstExposed;
  private final SuperCalls superCalls;
  private final StoredFields storedFields;

  Layout(ClassPlan plan, SourceFile file, ClassName composition) {
    this.plan = plan;
    this.file = file;
    this.composition = composition;
    this.superCalls = new SuperCalls(plan, file);
    this.nodeTables = composition.nestedClass(file.newClassName("NodeTables"));
    Set<String> taken = new HashSet<>(Set.of("serialVersionUID"));
    List<StoredField> stored = plan.settlement().stored();
    this.storedFields =
        new StoredFields(
            file,
            Lists.map(stored, StoredField::value),
            Lists.map(stored, StoredField::fieldName),
            Lists.any(plan.supertypes(), type -> !type.is(Flag.INTERFACE)),
            wish -> take(wish, taken));
    if (plan.isMixin()) {
      fields.put(plan.whole(), take("self", taken));
    }
    plan.objects().forEach(part -> name(part, taken));
    plan.usage().classIds().forEach(this::name);
    boolean grew = true;
    while (grew) {
      grew = needComposition.addAll(Lists.filter(derivedNames.keySet(), this::reachesComposition));
    }
    this.families = NodeFamily.among(plan.derivedClasses(), classIds(), this::isGeneric, file);
    for (NodeFamily family : families) {
      family.members().forEach(id -> familiesByMember.put(id, family));
      String name = file.newClassName(family.sort().declaration().name().simple() + "Node");
      baseClasses.put(family.sort(), composition.nestedClass(name));
    }
    this.firstExposed = plan.extended().is(Flag.INTERFACE) ? firstToSeeComposition() : 0;
  }

  private boolean isGeneric(int id) {
    return !plan.derivedClasses().get(id).typeParameters().isEmpty()
        || !inheritedVariables(id).isEmpty();
  }

  private int firstToSeeComposition() {
    for (HeldPart part : plan.parts()) {
      List<Value> values = Lists.flatMap(part.definitions(), d -> d.body().allValues());
      if (part.tree().nature() == PartTree.Nature.MIXIN || Lists.any(values, this::isComposition)) {
        return part.part().id();
      }
    }
    return Integer.MAX_VALUE;
  }

  private boolean isComposition(Value value) {
    return value instanceof Value.PartObject object
        ? (object.part().equals(plan.whole()) && !plan.isMixin())
            || InheritedMethods.isReceiver(value)
        : needsComposition(value);
  }

  private String take(String wish, Set<String> taken) {
    String name =
        Identifiers.fresh(wish, candidate -> taken.contains(candidate) || file.isTaken(candidate));
    taken.add(name);
    return name;
  }

  private void name(HeldPart instance, Set<String> taken) {
    Part part = instance.part();
    String label = Identifiers.uncapitalized(instance.tree().label());
    instances.put(part, instance);
    fields.put(
        part,
        take(instance instanceof HeldPart.Shared ? Identifiers.constant(label) : label, taken));
    ClassDeclaration declaration =
        instance instanceof HeldPart.Shared ? instance.tree().declaration() : null;
    if (declaration != null && !declaration.is(Flag.INTERFACE) && !declaration.is(Flag.RECORD)) {
      ownCopies.put(part, take(label + "$", taken));
    }
    if (instance.subclass().isPresent()) {
      String simple = instance.tree().declaration().name().simple();
      ClassName outer =
          TestHolder.isNeeded(instance, file.java())
              ? composition.nestedClass(file.newClassName(simple + "Holder"))
              : composition;
      subclasses.put(part, outer.nestedClass(file.newClassName(simple + "Part")));
      Set<String> methods =
          file.java().members().of(part.type()).stream()
              .map(Method::name)
              .collect(Collectors.toCollection(HashSet::new));
      instance
          .ownCalls()
          .forEach(
              m ->
                  ownCalls.put(
                      List.of(part, m.origin()),
                      take("own" + Identifiers.capitalized(m.name()), methods)));
    }
  }

  private void name(int id) {
    DerivedClass derived = plan.derivedClasses().get(id);
    String type = derived.type().declaration().name().simple();
    String wish =
        switch (derived.form()) {
          case NODE -> Identifiers.capitalized(derived.constructor()) + "Node";
          case RESULTS -> "Merged" + type;
          case VIEW -> type + "View";
        };
    derivedNames.put(id, composition.nestedClass(file.newClassName(wish)));
    Set<String> taken = new HashSet<>();
    List<String> captured =
        Lists.map(derived.captured(), parameter -> take(parameter.name(), taken));
    List<String> held = Lists.map(derived.held(), result -> take(wordFor(result), taken));
    mayGainStateIn.put(
        id,
        derived.values().stream()
            .filter(Value.PartObject.class::isInstance)
            .map(value -> ((Value.PartObject) value).part())
            .filter(this::mayGainState)
            .distinct()
            .toList());
    derivedFields.put(id, new Fields(held, captured, take("composition", taken)));
  }

  /** A variable's name for a value of the type. */
  static String wordFor(JavaType type) {
    String word =
        type instanceof Declared declared
            ? Identifiers.uncapitalized(declared.declaration().name().simple())
            : "value";
    return SourceVersion.isKeyword(word) ? word + "Value" : word;
  }

  private boolean reachesComposition(int id) {
    return plan.nodes().tree(id).filter(Nodes.Tree::hasChildren).isPresent()
        || (!isNode(id) && !mayGainStateIn(id).isEmpty())
        || Lists.any(plan.derivedClasses().get(id).values(), this::needsComposition);
  }

  /**
   * Whether the value itself, its operands aside, can be computed only with the composition at
   * hand.
   */
  boolean needsComposition(Value value) {
    return value instanceof Value.PartObject object
        ? !isShared(object.part())
        : value instanceof Value.Nested made
            && (needsComposition(made.classId()) || isCarrier(made.classId()));
  }

  boolean needsComposition(int classId) {
    return needComposition.contains(classId);
  }

  /** The composition's variables that a derived class declares again: all, or none. */
  List<TypeVariable> inheritedVariables(int id) {
    DerivedClass derived = plan.derivedClasses().get(id);
    List<JavaType> types = new ArrayList<>(derived.held());
    types.add(derived.type());
    derived.captured().forEach(parameter -> types.add(parameter.type()));
    return needsComposition(id) || Lists.any(FreeVariables.of(types), plan.variables()::contains)
        ? plan.variables()
        : List.of();
  }

  ClassPlan plan() {
    return plan;
  }

  SourceFile file() {
    return file;
  }

  StoredFields storedFields() {
    return storedFields;
  }

  SuperCalls superCalls() {
    return superCalls;
  }

  ClassName composition() {
    return composition;
  }

  /**
   * The id of the first part that may be unmade while a method of the composition or of a derived
   * class runs. Only a constructor that can get hold of the composition calls one that early.
   */
  int firstExposed() {
    return firstExposed;
  }

  /** The field that holds the part; the composition itself has none. */
  Optional<String> field(Part part) {
    return Optional.ofNullable(fields.get(part));
  }

  boolean isShared(Part part) {
    HeldPart instance = instances.get(part);
    return instance instanceof HeldPart.Shared;
  }

  /** Whether the part is shared, and of a class that could have a field in a later version. */
  boolean mayGainState(Part part) {
    return ownCopies.containsKey(part);
  }

  /** Such parts that the derived class calls. */
  List<Part> mayGainStateIn(int classId) {
    return requireNonNull(mayGainStateIn.get(classId));
  }

  /**
   * The field for a composed object's own copy of such a part, and the method that finds the right
   * one.
   */
  String ownCopy(Part part) {
    return requireNonNull(ownCopies.get(part));
  }

  /** Whether the node holds the composition only where one of its operations has gained state. */
  boolean isCarrier(int classId) {
    return !needsComposition(classId) && !mayGainStateIn(classId).isEmpty();
  }

  boolean isNode(int classId) {
    return plan.derivedClasses().get(classId).form() == DerivedClass.Form.NODE;
  }

  boolean isCached(Call call) {
    return call.receiver() instanceof Value.PartObject
        && plan.nodes().cached().contains(call.part());
  }

  /** The method of a node that runs the part's case once. */
  String cacheOf(Part part) {
    return "cached$" + field(part).orElseThrow() + "$";
  }

  /** Whether a call of the shared or cached part needs a member of the node's own class. */
  boolean readsNodeFor(Part part, int classId) {
    return plan.nodes().cached().contains(part) || (mayGainState(part) && !isCarrier(classId));
  }

  ClassName nodeTables() {
    return nodeTables;
  }

  Optional<ClassName> subclass(Part part) {
    return Optional.ofNullable(subclasses.get(part));
  }

  /** The name under which the part's own method is called from outside its subclass. */
  String ownName(Part part, Method method) {
    return ownCalls.getOrDefault(List.of(part, method.origin()), method.name());
  }

  Set<Integer> classIds() {
    return derivedNames.keySet();
  }

  ClassName derivedName(int id) {
    return requireNonNull(derivedNames.get(id));
  }

  Fields fields(int classId) {
    return requireNonNull(derivedFields.get(classId));
  }

  List<NodeFamily> families() {
    return families;
  }

  Optional<NodeFamily> familyOf(int classId) {
    return Optional.ofNullable(familiesByMember.get(classId));
  }

  ClassName baseClass(NodeFamily family) {
    return requireNonNull(baseClasses.get(family.sort()));
  }
}
