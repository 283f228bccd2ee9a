package dev.dovetail.processor.parts;

import dev.dovetail.Compose;
import dev.dovetail.Operation;
import dev.dovetail.Trait;
import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Adjustments;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.Attributes;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.explain.PartErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Findings;
import dev.dovetail.processor.model.PartEntry;
import dev.dovetail.processor.model.PartTree;
import dev.dovetail.processor.model.SuperMethod;
import dev.dovetail.processor.validate.ClassesWithTraits;
import dev.dovetail.processor.validate.Declarations;
import dev.dovetail.processor.validate.SuperDeclarations;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a composition's parts, and theirs in turn, into a tree that shares listed traits. */
public final class PartReader {
  /** A part as written, before it is given its place in the merge. */
  private record Written(
      JavaType type,
      PartTree.Nature nature,
      @Nullable Method accessor,
      boolean showsOwnMethods,
      Site site) {}

  private final Context context;
  private final Findings findings;
  private final Declarations declarations;
  private final Map<JavaType, PartTree> listed = new HashMap<>();
  private final Deque<ClassDeclaration> open = new ArrayDeque<>();
  private final Set<String> names = new HashSet<>();
  private final Deque<Supplier<Surroundings>> around = new ArrayDeque<>();
  private int count;

  private PartReader(Context context) {
    this.context = context;
    this.findings = context.findings();
    this.declarations = new Declarations(context);
  }

  /**
   * The parts of a composition or a trait whose declarations have no faults. Part 0 is left for a
   * mixin's self.
   */
  public static Optional<PartTree> read(Context context) {
    ClassDeclaration host = context.host();
    if (!host.isTrait() && !host.has(Compose.class)) {
      return Optional.empty();
    }
    Part.Role role = host.isTrait() ? Part.Role.TRAIT : Part.Role.COMPOSITION;
    return new PartReader(context)
        .made(host.type(), role, host.name().simple(), host.name().simple(), host.site())
        .filter(root -> !context.findings().hasErrors());
  }

  private Optional<PartTree> made(
      Declared type, Part.Role role, String name, String label, Site site) {
    ClassDeclaration declaration = ClassDeclaration.of(type.declaration());
    boolean composite =
        declaration.has(Compose.class)
            && (role == Part.Role.COMPOSITION || declaration.has(Trait.class));
    if (open.contains(declaration)) {
      findings.add(
          declaration.site(),
          PartErrors.partOfItself(open.stream().dropWhile(c -> !c.equals(declaration)).toList()));
      return Optional.empty();
    } else if (!(composite
        ? declarations.canCompose(declaration)
        : declarations.canBeTrait(
            declaration, declaration.isTrait() ? declaration.site() : site))) {
      return Optional.empty();
    } else if (!composite && declaration.has(Compose.class)) {
      findings.add(site, PartErrors.compositionIsNoTrait(name, type, declaration));
      return Optional.empty();
    } else if (open.size() > Limits.DEPTH) {
      findings.add(context.host().site(), PartErrors.nestedTooDeep(context.host()));
      return Optional.empty();
    }
    Part part = new Part(++count, name, role, type);
    Optional<Method> constructor =
        role == Part.Role.COMPOSITION
            ? declarations.superConstructors(type).stream().findFirst()
            : declarations.constructorOf(
                type, composite || declaration.isTrait() ? declaration.site() : site);
    List<Method> members = context.members(type);
    if (declaration.extendsGenerated() && !isSoundClass(members)) {
      return Optional.empty();
    }
    members.stream()
        .filter(m -> AnnotatedWith.self(m) && !AnnotatedWith.part(m))
        .forEach(this::checkAccessor);
    SuperDeclarations.check(context, declaration, true);
    boolean operation = declaration.has(Operation.class);
    List<Offer> offers =
        operation
            ? Operations.offers(context, declaration, part)
            : SuperMethod.layering(
                context,
                type,
                Lists.map(
                    Lists.filter(members, PartReader::isOffered),
                    method -> Offer.of(part, method)));
    open.addLast(declaration);
    around.push(
        () ->
            declaration.extendsGenerated()
                ? new ClassHeader(context).surroundings()
                : Surroundings.of(context, type));
    List<PartEntry> entries = composite ? entries(declaration, members) : List.of();
    around.pop();
    open.removeLast();
    Rule rule =
        declaration
            .attributes(Compose.class)
            .flatMap(a -> a.constant("rule"))
            .map(Rule::valueOf)
            .orElse(Rule.APART);
    PartTree.Nature nature =
        composite
            ? PartTree.Nature.COMPOSITE
            : operation ? PartTree.Nature.OPERATION : PartTree.Nature.TRAIT;
    return constructor.map(
        found -> new PartTree(part, nature, label, found, offers, entries, rule));
  }

  private boolean isSoundClass(List<Method> members) {
    ClassesWithTraits.checkMethods(context, members);
    return new ClassHeader(context).solvesSuperclass(findings) && !findings.hasErrors();
  }

  /** Checked as declared, so that the trait's own report and this one are the same. */
  private boolean checkAccessor(Method member) {
    return declarations.isAccessor(member.origin().declaration());
  }

  /** A record's generated equals, hashCode and toString are final, and nobody declared them. */
  private static boolean isOffered(Method method) {
    return !method.is(Flag.ABSTRACT)
        && !(method.isObjectMethod() && method.owner().is(Flag.RECORD) && method.is(Flag.FINAL));
  }

  private List<PartEntry> entries(ClassDeclaration composite, List<Method> members) {
    List<Written> all = new ArrayList<>();
    for (JavaType type :
        composite.attributes(Compose.class).orElseThrow().types("value").stream()
            .distinct()
            .toList()) {
      listedEntry(type, composite).ifPresent(all::add);
    }
    members.stream()
        .filter(m -> AnnotatedWith.part(m) && checkAccessor(m))
        .forEach(m -> methodEntry(m).ifPresent(all::add));
    Map<String, Long> uses =
        all.stream()
            .collect(
                Collectors.groupingBy(e -> e.type().erasure().toString(), Collectors.counting()));
    List<PartEntry> entries = new ArrayList<>();
    for (Written written : all) {
      if (count > Limits.PARTS
          && (written.accessor() != null || !listed.containsKey(written.type()))) {
        findings.add(context.host().site(), PartErrors.tooMany(context.host()));
        break;
      }
      boolean alone = uses.getOrDefault(written.type().erasure().toString(), 0L) == 1;
      tree(written, alone)
          .ifPresent(
              tree ->
                  entries.add(
                      new PartEntry(
                          tree,
                          written.accessor(),
                          written.showsOwnMethods(),
                          adjustments(written),
                          overrides(written),
                          written.site())));
    }
    return entries;
  }

  private Optional<Written> listedEntry(JavaType type, ClassDeclaration composite) {
    if (!(type instanceof Declared declared)) {
      findings.add(composite.site(), PartErrors.listsNoClass(composite, type));
    } else if (composite.extendsGenerated()
        && ClassesWithTraits.inheritsListedSealed(context, declared.declaration())) {
      return Optional.empty();
    } else if (!declared.declaration().type().arguments().isEmpty()) {
      return solved(declared, composite)
          .map(trait -> new Written(trait, PartTree.Nature.TRAIT, null, false, composite.site()));
    } else {
      return Optional.of(new Written(type, PartTree.Nature.TRAIT, null, false, composite.site()));
    }
    return Optional.empty();
  }

  /** What a composite trait leaves open, the compositions that list it may still say. */
  private Optional<Declared> solved(Declared raw, ClassDeclaration composite) {
    TypeArguments.Solution solution =
        TypeArguments.solve(context, raw.declaration(), Lists.map(around, Supplier::get));
    boolean mayFollow =
        GeneratedNames.askedFor(context.host()).isEmpty()
            && !Lists.any(solution.candidates(), types -> types.size() > 1);
    if (solution.type().isEmpty() && !mayFollow) {
      findings.add(
          context.host().site(),
          PartErrors.unsolvedTrait(composite, solution.generic(), solution.candidates()));
    }
    return solution.type();
  }

  private Optional<Written> methodEntry(Method method) {
    Attributes attributes = attributesOf(method);
    Optional<JavaType> named = attributes.type("value");
    JavaType type = method.result();
    Site site = Site.of(method);
    if (attributes.isSet("mixin")) {
      if (named.isPresent() || !attributes.nested("rename").isEmpty()) {
        findings.add(site, PartErrors.mixinAttribute(method, type, named.isPresent()));
        return Optional.empty();
      }
      return Optional.of(new Written(type, PartTree.Nature.MIXIN, method, false, site));
    } else if (named.isPresent()) {
      return SuperViews.traitType(context, named.get(), method)
          .map(trait -> new Written(trait, PartTree.Nature.TRAIT, method, true, site));
    } else if (!(type instanceof Declared declared
        && ClassDeclaration.of(declared.declaration()).isTrait())) {
      return Optional.of(new Written(type, PartTree.Nature.OBJECT, method, false, site));
    } else if (declared.isRaw() || Lists.any(declared.arguments(), Wildcard.class::isInstance)) {
      findings.add(site, PartErrors.rawTrait(method, type, declared));
      return Optional.empty();
    }
    return Optional.of(new Written(type, PartTree.Nature.TRAIT, method, false, site));
  }

  static Attributes attributesOf(Method accessor) {
    return ClassDeclaration.of(accessor.owner())
        .attributes(accessor, dev.dovetail.Part.class)
        .orElseThrow();
  }

  private Optional<PartTree> tree(Written written, boolean alone) {
    Method accessor = written.accessor();
    String simple = written.type().erasure().toString();
    if (accessor == null) {
      Declared type = (Declared) written.type();
      Optional<PartTree> tree =
          Optional.ofNullable(listed.get(type))
              .or(
                  () ->
                      made(
                          type,
                          Part.Role.TRAIT,
                          alone && names.add(simple)
                              ? simple
                              : type.declaration().name().toString(),
                          simple,
                          written.site()));
      tree.ifPresent(found -> listed.put(type, found));
      return tree;
    }
    String declared = written.type() + " " + accessor.name() + "()";
    if (written.nature() == PartTree.Nature.TRAIT) {
      return made(
          (Declared) written.type(),
          Part.Role.TRAIT,
          alone && names.add(simple) ? simple : declared,
          accessor.name(),
          written.site());
    }
    Part part = new Part(++count, declared, Part.Role.OBJECT, written.type());
    List<Offer> offers =
        Lists.map(
            Lists.filter(context.members(written.type()), m -> !GeneratedNames.isSuperAccessor(m)),
            method -> Offer.of(part, method));
    return Optional.of(
        new PartTree(part, written.nature(), accessor.name(), null, offers, List.of(), Rule.APART));
  }

  private static List<String> overrides(Written written) {
    Method accessor = written.accessor();
    return accessor == null ? List.of() : attributesOf(accessor).strings("overrides");
  }

  private Adjustments adjustments(Written written) {
    Method accessor = written.accessor();
    if (accessor == null) {
      return Adjustments.NONE;
    }
    Attributes attributes = attributesOf(accessor);
    List<JavaClass> minus = new ArrayList<>();
    for (JavaType type : attributes.types("minus")) {
      if (type instanceof Declared declared) {
        minus.add(declared.declaration());
      } else {
        findings.add(written.site(), PartErrors.minusNamesNoClass(type));
      }
    }
    return new Adjustments(attributes.strings("without"), minus, renamings(attributes));
  }

  static List<Adjustments.Renaming> renamings(Attributes part) {
    return Lists.map(
        part.nested("rename"),
        rename ->
            new Adjustments.Renaming(
                String.join("", rename.strings("from")), String.join("", rename.strings("to"))));
  }
}
