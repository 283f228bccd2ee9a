package dev.dovetail.runtime.internal.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.dovetail.calculus.derive.Derivation;
import dev.dovetail.calculus.derive.DerivedClasses;
import dev.dovetail.calculus.derive.Outcome;
import dev.dovetail.calculus.derive.Value;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Calculus;
import dev.dovetail.runtime.internal.Rejection;
import dev.dovetail.runtime.internal.WeakCache;
import dev.dovetail.runtime.internal.link.Linker;
import dev.dovetail.runtime.internal.link.ViewFactory;
import dev.dovetail.runtime.internal.reflect.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/**
 * A blueprint, derived and linked for one goal. Its classes hold it, so it is remembered until the
 * JVM unloads them: never while one of their objects lives.
 */
public final class LinkedMerge {
  private static final WeakCache<Key, LinkedMerge> LINKED = new WeakCache<>();

  private record Key(Blueprint blueprint, JavaType goal) {}

  /** A mixin, without its types. */
  public interface Binder {
    Object bind(Object self, String partName);
  }

  /** A mixin, and the type at which it is handed the whole. */
  private record Binding(Part mixin, Declared self) {}

  private final Key key;
  private final List<Binding> bindings;
  private final Map<JavaType, ViewFactory> views;

  private LinkedMerge(Key key, List<Binding> bindings, Map<JavaType, ViewFactory> views) {
    this.key = key;
    this.bindings = bindings;
    this.views = views;
  }

  public static LinkedMerge of(Blueprint blueprint, JavaType goal, Linker.Support support) {
    return LINKED.get(new Key(blueprint, goal), key -> derive(key, support));
  }

  private static LinkedMerge derive(Key key, Linker.Support support) {
    Declared goal = implementable(key.goal());
    Calculus calculus = Types.newCalculus();
    Rejection.throwIfAny(MentionedTypes.intersectionFaults(calculus, List.of(goal)));
    Rejection.throwIfAny(NeedsProcessor.layers(calculus, goal));
    DerivedClasses derivedClasses = new DerivedClasses();
    Blueprint.Contents contents = key.blueprint().contents();
    Merged merged = contents.merged();
    Derivation derivation = new Derivation(calculus, merged, List.of(), derivedClasses);
    Map<JavaType, Outcome<Value.Nested>> outcomes = new LinkedHashMap<>();
    Outcome<Value.Nested> whole = derivation.view(goal);
    outcomes.put(goal, whole);
    List<Message> faults =
        new ArrayList<>(
            whole.faults().stream()
                .map(f -> NeedsProcessor.behind(calculus, f).orElseGet(() -> Reports.of(f, merged)))
                .toList());
    List<Binding> bindings = bindings(calculus, contents, goal);
    for (Binding binding : bindings) {
      if (!binding.self().equals(goal)) {
        outcomes
            .computeIfAbsent(binding.self(), unused -> derivation.view(binding.self()))
            .faults()
            .forEach(
                f ->
                    faults.add(
                        NeedsProcessor.behind(calculus, f)
                            .orElseGet(
                                () ->
                                    Reports.ofSelfType(
                                        f, merged, binding.mixin(), binding.self()))));
      }
    }
    List<Value.Nested> derived = outcomes.values().stream().flatMap(o -> o.way().stream()).toList();
    for (int id : derivedClasses.reachableFrom(List.copyOf(derived))) {
      faults.addAll(NeedsProcessor.in(calculus, derivedClasses.get(id)));
    }
    Rejection.throwIfAny(faults);
    Linker linker =
        new Linker(derivedClasses, bindings.stream().map(Binding::mixin).collect(toSet()), support);
    LinkedMerge plan = new LinkedMerge(key, bindings, linker.link(derived));
    linker.keepAlive(plan);
    return plan;
  }

  private static Declared implementable(JavaType goal) {
    if (Derivation.canView(goal)) {
      return (Declared) goal;
    } else if (!(goal instanceof Declared declared) || !declared.is(Flag.INTERFACE)) {
      throw Rejection.of(
          Code.DECLARATION,
          "as needs an interface, and " + goal + " is none",
          "Name an interface with the methods that you want.");
    } else if (declared.is(Flag.SEALED)) {
      throw Rejection.of(
          Code.DECLARATION,
          goal + " is sealed, so a merge cannot implement it",
          "Name an interface that is not sealed.");
    }
    throw Rejection.of(
        Code.DECLARATION,
        goal + " has a wildcard, so no class can implement it",
        "Put a type in its place.");
  }

  private static List<Binding> bindings(
      Calculus calculus, Blueprint.Contents contents, Declared goal) {
    List<Binding> bindings = new ArrayList<>();
    for (Part part : contents.merged().parts()) {
      Declared self = contents.slots().get(part.id()).self();
      if (self != null) {
        bindings.add(new Binding(part, calculus.hierarchy().isSubtype(goal, self) ? goal : self));
      }
    }
    return bindings;
  }

  /**
   * Makes the goal's object, and binds the mixins.
   *
   * @param values for each part, the object, or a {@link Binder}
   */
  public Object instantiate(List<Object> values) {
    Object[] parts = values.toArray();
    List<AtomicReference<Object>> cells = new ArrayList<>();
    for (Binding binding : bindings) {
      AtomicReference<Object> cell = new AtomicReference<>();
      cells.add(cell);
      parts[binding.mixin().id()] = cell;
    }
    Object whole = view(key.goal(), parts);
    for (int i = 0; i < bindings.size(); i++) {
      Binding binding = bindings.get(i);
      Binder mixin = (Binder) values.get(binding.mixin().id());
      Object self = binding.self().equals(key.goal()) ? whole : view(binding.self(), parts);
      cells.get(i).set(mixin.bind(self, binding.mixin().name()));
    }
    return whole;
  }

  private Object view(JavaType type, Object[] parts) {
    return requireNonNull(views.get(type)).create(parts);
  }
}
