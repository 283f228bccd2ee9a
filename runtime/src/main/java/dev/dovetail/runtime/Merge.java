package dev.dovetail.runtime;

import static dev.dovetail.runtime.MergeException.reporting;
import static java.util.Objects.requireNonNull;

import dev.dovetail.MergeRule;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.runtime.internal.link.Linker;
import dev.dovetail.runtime.internal.plan.Blueprint;
import dev.dovetail.runtime.internal.plan.LinkedMerge;
import dev.dovetail.runtime.internal.plan.Slot;
import dev.dovetail.runtime.internal.plan.Step;
import dev.dovetail.runtime.internal.reflect.Types;
import java.util.List;
import java.util.function.Supplier;

/**
 * Merges objects that are known only at run time, by the rules that {@code @Compose} follows.
 *
 * <pre>{@code
 * Lang lang = Merge.of(new TypeRef<Num<Eval>>() {}, evalAlgebra)
 *     .and(new TypeRef<Num<Print>>() {}, printAlgebra) // checks the merge
 *     .as(Lang.class);                                 // derives every method of Lang
 * }</pre>
 *
 * <p>Every type fault is found by these methods and thrown as a {@link MergeException}. A call on
 * the result never fails for type reasons, and a part's exceptions pass through unchanged. No
 * argument may be null.
 *
 * <p>A merge is immutable and thread-safe. Checking and linking depend on the types alone, so
 * merging other objects in the same way is cheap and reuses the classes. What is remembered for
 * this keeps no class loader alive.
 *
 * <p>In a named module, an interface that is public and exported needs nothing more. Any other
 * needs {@code opens its.package to dev.dovetail.runtime;}.
 */
public final class Merge {
  private static final Linker.Support SUPPORT = new Linker.Support(Checks.class, Views.class);

  private final MergeRule rule;
  private final Blueprint blueprint;

  private final PartObjects values;

  private Merge(MergeRule rule, Blueprint blueprint, PartObjects values) {
    this.rule = rule;
    this.blueprint = blueprint;
    this.values = values;
  }

  /** The merge of no parts, under {@link MergeRule#APART}. */
  public static Merge empty() {
    return under(MergeRule.APART);
  }

  /** The merge of no parts, which checks all that is added to it by the given rule. */
  public static Merge under(MergeRule rule) {
    return new Merge(
        requireNonNull(rule, "rule"), Blueprint.EMPTY, new PartObjects.Listed(List.of()));
  }

  /** One part. Only the members of {@code type} take part, whatever else the object has. */
  public static <T> Merge of(Class<T> type, T part) {
    return object(Types.read(requireNonNull(type, "type")), part);
  }

  /** One part, at a generic type. */
  public static <T> Merge of(TypeRef<T> type, T part) {
    return object(requireNonNull(type, "type").type(), part);
  }

  /**
   * One part, at all the public interfaces of its class. The class of a lambda, or a generic class,
   * does not record type arguments: give those with a {@link TypeRef}.
   */
  public static Merge of(Object part) {
    Class<?> type = requireNonNull(part, "part").getClass();
    return single(() -> Slot.atPublicInterfaces(type), part);
  }

  private static Merge object(JavaType type, Object part) {
    requireNonNull(part, () -> "The part " + type + " is null");
    return single(() -> Slot.object(type, part.getClass()), part);
  }

  private static Merge single(Supplier<Slot> slot, Object value) {
    Blueprint blueprint = reporting(() -> Blueprint.of(new Step.Single(slot.get())));
    return new Merge(MergeRule.APART, blueprint, new PartObjects.Listed(List.of(value)));
  }

  /** Adds a part, as {@link #of(Class, Object)} reads it, and checks the merge. */
  public <T> Merge and(Class<T> type, T part) {
    return and(of(type, part));
  }

  /** Adds a part, as {@link #of(TypeRef, Object)} reads it, and checks the merge. */
  public <T> Merge and(TypeRef<T> type, T part) {
    return and(of(type, part));
  }

  /** Adds a part, as {@link #of(Object)} reads it, and checks the merge. */
  public Merge and(Object part) {
    return and(of(part));
  }

  /**
   * Adds the parts of another merge, and checks them against these by this merge's rule. What the
   * other has settled among its own parts stays settled.
   */
  public Merge and(Merge other) {
    requireNonNull(other, "other");
    return with(new Step.And(blueprint, other.blueprint, Rule.valueOf(rule.name())), other);
  }

  /**
   * Adds a part that needs the whole. Each {@code as} binds it anew, in part order: to the result
   * itself where that is a {@code self}, else to a view of the merge.
   *
   * @param self the interface that the mixin needs of the whole
   * @param offers the type whose members the mixin brings
   */
  public <S, P> Merge andMixin(
      Class<S> self, Class<P> offers, Mixin<? super S, ? extends P> mixin) {
    requireNonNull(self, "self");
    requireNonNull(offers, "offers");
    requireNonNull(mixin, () -> "The mixin " + offers.getSimpleName() + " is null");
    LinkedMerge.Binder untyped =
        (whole, name) -> Checks.bound(offers.cast(mixin.bind(self.cast(whole))), name);
    return and(single(() -> Slot.mixin(Types.read(self), Types.read(offers)), untyped));
  }

  /**
   * Leaves methods out.
   *
   * @param methods each is {@code "m"} for every overload, or {@code "m(int, String)"} for one
   */
  public Merge without(String... methods) {
    return after(new Step.Without(blueprint, List.of(requireNonNull(methods, "methods"))));
  }

  /** Leaves out what the type has, also inside nested results. */
  public Merge minus(Class<?> type) {
    return after(new Step.Minus(blueprint, Types.read(requireNonNull(type, "type"))));
  }

  /**
   * Offers methods under another name, and checks them against those that have it already. A part's
   * own calls stay inside it.
   *
   * @param from {@code "m"} for every overload, or {@code "m(int, String)"} for one
   */
  public Merge rename(String from, String to) {
    requireNonNull(from, "from");
    requireNonNull(to, "to");
    return after(new Step.Rename(blueprint, from, to, Rule.valueOf(rule.name())));
  }

  /** Adds parts that win every clash or ambiguity with these, also inside nested results. */
  public Merge overriddenBy(Merge winner) {
    requireNonNull(winner, "winner");
    return with(new Step.Overridden(blueprint, winner.blueprint), winner);
  }

  /** Derives an object of the interface from the parts. What else they offer is hidden. */
  public <T> T as(Class<T> goal) {
    return goal.cast(derive(Types.read(requireNonNull(goal, "goal"))));
  }

  /** Derives an object of a generic interface, which has no wildcard as a type argument. */
  @SuppressWarnings("unchecked") // The derivation has checked it.
  public <T> T as(TypeRef<T> goal) {
    return (T) derive(requireNonNull(goal, "goal").type());
  }

  /** The names of the parts, in order. */
  @Override
  public String toString() {
    return "Merge" + blueprint;
  }

  private Object derive(JavaType goal) {
    return reporting(() -> LinkedMerge.of(blueprint, goal, SUPPORT)).instantiate(values.toList());
  }

  private Merge after(Step step) {
    return new Merge(rule, reporting(() -> Blueprint.of(step)), values);
  }

  private Merge with(Step step, Merge added) {
    PartObjects all = new PartObjects.Joined(values, added.values);
    return new Merge(rule, reporting(() -> Blueprint.of(step)), all);
  }
}
