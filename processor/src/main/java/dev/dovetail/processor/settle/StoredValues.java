package dev.dovetail.processor.settle;

import static java.util.Objects.requireNonNull;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Merged;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.merge.StoredValue;
import dev.dovetail.processor.explain.StoredErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.MethodNames;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.StoredField;
import dev.dovetail.processor.model.SuperMethod;
import dev.dovetail.processor.validate.StoredDeclarations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the stored values of a tree of parts, and makes one field of all that share a name. */
final class StoredValues {
  private final Context context;
  private final JavaModel java;
  private final MethodNames names;
  private final Set<Part> visited = new HashSet<>();

  /** Each value as each supertype of each source has it: a class may hide an accessor. */
  private final Map<String, List<StoredField>> byName = new LinkedHashMap<>();

  private boolean hasConflicts;

  StoredValues(Context context, MethodNames names) {
    this.context = context;
    this.java = context.calculus().java();
    this.names = names;
  }

  /** Parts come before their composite, as supertypes do. */
  void addAll(PartTree tree) {
    if (tree.isHandedIn() || !visited.add(tree.part())) {
      return;
    }
    tree.entries().forEach(entry -> addAll(entry.tree()));
    Part source = tree.part();
    List<JavaClass> line = StoredValue.lineOf(tree.declaration());
    if (Lists.any(line, owner -> Lists.any(owner.methods(), StoredValue::marks))) {
      line.forEach(owner -> StoredDeclarations.check(context, owner));
      line.forEach(
          owner ->
              context
                  .hierarchy()
                  .supertype(source.type(), owner)
                  .ifPresent(type -> add(source, type)));
    }
  }

  private void add(Part source, Declared type) {
    List<Method.Origin> layers =
        Lists.map(SuperMethod.of(context, type), found -> found.layer().origin());
    for (StoredValue value : StoredValue.of(java, type)) {
      Method getter = value.getter();
      if (!layers.contains(getter.origin())
          && Lists.any(
              value.declarations(),
              declared -> context.hierarchy().inherits(getter.owner(), declared.owner()))) {
        String name = nameOf(source, getter);
        byName
            .computeIfAbsent(name, unused -> new ArrayList<>())
            .add(new StoredField(source, name, value, source));
      }
    }
  }

  private String nameOf(Part source, Method accessor) {
    return java.members().named(source.type(), accessor.name()).stream()
        .filter(member -> Members.sameParameters(member, accessor))
        .findFirst()
        .map(member -> names.of(source, member))
        .orElse(accessor.name());
  }

  Set<String> names() {
    return byName.keySet();
  }

  boolean hasConflicts() {
    return hasConflicts;
  }

  private List<StoredField> named(String name) {
    return requireNonNull(byName.get(name));
  }

  List<Method> declarations(String name) {
    return Lists.flatMap(named(name), found -> found.value().declarations()).stream()
        .distinct()
        .toList();
  }

  /** The one field for the name; what stands against that is reported. */
  StoredField field(String name, int position) {
    List<StoredField> all = named(name);
    List<Method> getters =
        StoredValue.nearest(java, Lists.map(all, found -> found.value().getter()));
    List<Method> bodies = Lists.filter(getters, Method::isDefault);
    Method getter = (bodies.isEmpty() ? getters : bodies).get(0);
    List<StoredField> having = Lists.filter(all, found -> found.value().getter().equals(getter));
    StoredField chosen =
        having.stream()
            .filter(found -> context.members(found.source().type()).contains(getter))
            .findFirst()
            .orElse(having.get(0));
    StoredValue value =
        new StoredValue(
            getter,
            withSetter(name, getter).map(found -> found.value().setter()).orElse(null),
            StoredValue.nearest(java, declarations(name)));
    Optional<Message> conflict =
        value.isContested(java)
            ? Optional.of(StoredErrors.unrelated(context.host(), value))
            : bodies.stream()
                .filter(other -> !other.origin().equals(getter.origin()))
                .findFirst()
                .map(other -> StoredErrors.twoFirstValues(context.host(), getter, other))
                .or(
                    () ->
                        all.stream()
                            .filter(
                                other ->
                                    !context
                                        .hierarchy()
                                        .isSubtype(getter.result(), other.value().type()))
                            .findFirst()
                            .map(other -> StoredErrors.twoTypes(context.host(), chosen, other)));
    conflict.ifPresent(message -> context.findings().add(context.host().site(), message));
    hasConflicts |= conflict.isPresent();
    return new StoredField(
        StoredField.part(position, getter.owner()), name, value, chosen.source());
  }

  private Optional<StoredField> withSetter(String name, Method getter) {
    return named(name).stream()
        .filter(
            found -> found.value().setter() != null && found.value().type().equals(getter.result()))
        .findFirst();
  }

  /** A use of a field throws nothing, whatever the first value may. */
  Merged accessors(StoredField field) {
    Method getter = field.value().getter();
    List<Offer> offers =
        new ArrayList<>(
            List.of(
                Offer.of(field.part(), getter.with(getter.result(), List.of()))
                    .named(field.name())));
    withSetter(field.name(), getter)
        .ifPresent(
            found -> {
              Method setter = requireNonNull(found.value().setter());
              offers.add(
                  Offer.of(field.part(), setter.with(setter.result(), List.of()))
                      .named(nameOf(found.source(), setter)));
            });
    return Merged.of(field.part(), offers);
  }
}
