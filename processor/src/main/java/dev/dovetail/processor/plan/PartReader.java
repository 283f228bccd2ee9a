package dev.dovetail.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.dovetail.Compose;
import dev.dovetail.Operation;
import dev.dovetail.Trait;
import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Wildcard;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.merge.Offer;
import dev.dovetail.calculus.merge.Part;
import dev.dovetail.calculus.relation.Rule;
import dev.dovetail.processor.read.Attributes;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.read.Site;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a composition's parts, and theirs in turn, into a tree that shares listed traits. */
final class PartReader {
  /** A part as written, before it is given its place in the merge. */
  private record Entry(
      JavaType type,
      Node.Nature nature,
      @Nullable Method accessor,
      boolean showsOwnMethods,
      Site site) {}

  private final Context context;
  private final Findings findings;
  private final Declarations declarations;
  private final Map<JavaType, Node> listed = new HashMap<>();
  private final Deque<MirrorClass> open = new ArrayDeque<>();
  private final Set<String> names = new HashSet<>();
  private int count;

  PartReader(Context context) {
    this.context = context;
    this.findings = context.findings();
    this.declarations = new Declarations(context);
  }

  /** Reads the host as a composition, or as a trait. Part 0 is left for a mixin's self. */
  Optional<Node> read(Part.Role role) {
    MirrorClass host = context.host();
    return made(host.type(), role, host.name().simple(), host.name().simple(), host.site());
  }

  private Optional<Node> made(Declared type, Part.Role role, String name, String label, Site site) {
    MirrorClass declaration = MirrorClass.of(type.declaration());
    boolean composite =
        declaration.has(Compose.class)
            && (role == Part.Role.COMPOSITION || declaration.has(Trait.class));
    if (open.contains(declaration)) {
      String cycle =
          Stream.concat(
                  open.stream().dropWhile(c -> !c.equals(declaration)), Stream.of(declaration))
              .map(c -> c.name().simple())
              .collect(joining(" -> "));
      findings.misuse(
          declaration.site(),
          declaration.name().simple() + " is a part of itself: " + cycle,
          "Take one of these out of its composition.");
      return Optional.empty();
    } else if (!(composite
        ? declarations.canCompose(declaration)
        : declarations.canBeTrait(
            declaration, Declarations.isTrait(declaration) ? declaration.site() : site))) {
      return Optional.empty();
    } else if (!composite && declaration.has(Compose.class)) {
      findings.misuse(
          site,
          name + " is a composition, not a trait",
          "Mark it @Trait to reuse its parts, or hand one in: @Part abstract %s %s();"
              .formatted(type, Words.uncapitalized(declaration.name().simple())));
      return Optional.empty();
    } else if (open.size() > Limits.DEPTH) {
      findings.add(
          context.host().site(),
          Message.of(
              Code.LIMIT,
              context.host().name().simple()
                  + " has composite traits nested over "
                  + Limits.DEPTH
                  + " deep",
              "List the inner parts directly."));
      return Optional.empty();
    }
    Part part = new Part(++count, name, role, type);
    Optional<Method> constructor =
        declarations.constructorOf(
            type, composite || Declarations.isTrait(declaration) ? declaration.site() : site);
    List<Method> members = context.members(type);
    members.stream().filter(m -> Marks.isSelf(m) && !Marks.isPart(m)).forEach(this::checkAccessor);
    boolean operation = declaration.has(Operation.class);
    List<Offer> offers =
        operation
            ? Operations.offers(context, declaration, part)
            : members.stream()
                .filter(PartReader::isOffered)
                .map(method -> Offer.of(part, method))
                .toList();
    open.addLast(declaration);
    List<Edge> edges = composite ? edges(declaration, members) : List.of();
    open.removeLast();
    Rule rule =
        declaration
            .attributes(Compose.class)
            .flatMap(a -> a.constant("rule"))
            .map(Rule::valueOf)
            .orElse(Rule.APART);
    Node.Nature nature =
        composite ? Node.Nature.COMPOSITE : operation ? Node.Nature.OPERATION : Node.Nature.TRAIT;
    return constructor.map(found -> new Node(part, nature, label, found, offers, edges, rule));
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

  private List<Edge> edges(MirrorClass composite, List<Method> members) {
    List<Entry> entries = new ArrayList<>();
    for (JavaType type :
        composite.attributes(Compose.class).orElseThrow().types("value").stream()
            .distinct()
            .toList()) {
      listedEntry(type, composite).ifPresent(entries::add);
    }
    members.stream()
        .filter(m -> Marks.isPart(m) && checkAccessor(m))
        .forEach(m -> methodEntry(m).ifPresent(entries::add));
    Map<String, Long> uses =
        entries.stream()
            .collect(
                Collectors.groupingBy(e -> e.type().erasure().toString(), Collectors.counting()));
    List<Edge> edges = new ArrayList<>();
    for (Entry entry : entries) {
      if (count > Limits.PARTS && (entry.accessor() != null || !listed.containsKey(entry.type()))) {
        findings.add(
            context.host().site(),
            Message.of(
                Code.LIMIT,
                context.host().name().simple() + " has over 1,000 parts",
                "Compose it from smaller compositions, handed in as objects."));
        break;
      }
      boolean alone = uses.getOrDefault(entry.type().erasure().toString(), 0L) == 1;
      node(entry, alone)
          .ifPresent(
              node ->
                  edges.add(
                      new Edge(
                          node,
                          entry.accessor(),
                          entry.showsOwnMethods(),
                          settings(entry),
                          entry.site())));
    }
    return edges;
  }

  private Optional<Entry> listedEntry(JavaType type, MirrorClass composite) {
    if (!(type instanceof Declared declared)) {
      findings.misuse(
          composite.site(),
          composite.name().simple() + " lists " + type + ", and a trait is a class or an interface",
          "Remove it from the list.");
    } else if (!declared.declaration().type().arguments().isEmpty()) {
      findings.misuse(
          composite.site(),
          composite.name().simple()
              + " lists "
              + type
              + ", which is generic, and a class literal cannot carry type arguments",
          "Declare it as a method, with the arguments filled in%s: @Part abstract %s %s();\nand take %s.class out of the @Compose list."
              .formatted(
                  Declarations.isTrait(MirrorClass.of(declared.declaration()))
                      ? ""
                      : " and the class marked @Trait",
                  declared.declaration().type(),
                  Words.uncapitalized(type.toString()),
                  type));
    } else {
      return Optional.of(new Entry(type, Node.Nature.TRAIT, null, false, composite.site()));
    }
    return Optional.empty();
  }

  private Optional<Entry> methodEntry(Method method) {
    Attributes attributes = attributesOf(method);
    Optional<JavaType> named = attributes.type("value");
    JavaType type = method.result();
    Site site = Findings.siteOf(method);
    if (attributes.isSet("mixin")) {
      if (named.isPresent() || !attributes.nested("rename").isEmpty()) {
        findings.misuse(
            site,
            "the mixin %s cannot have %s"
                .formatted(
                    method.head(),
                    named.isPresent()
                        ? "a trait class: it is handed in"
                        : "rename: its own calls could not follow"),
            "Declare it as: @Part(mixin = true) abstract " + type + " " + method.name() + "();");
        return Optional.empty();
      }
      return Optional.of(new Entry(type, Node.Nature.MIXIN, method, false, site));
    } else if (named.isPresent()) {
      return SuperViews.traitType(context, named.get(), method)
          .map(trait -> new Entry(trait, Node.Nature.TRAIT, method, true, site));
    } else if (!(type instanceof Declared declared
        && Declarations.isTrait(MirrorClass.of(declared.declaration())))) {
      return Optional.of(new Entry(type, Node.Nature.OBJECT, method, false, site));
    } else if (declared.isRaw() || Lists.any(declared.arguments(), Wildcard.class::isInstance)) {
      findings.misuse(
          site,
          "the trait "
              + type
              + " of "
              + method.head()
              + " is raw or has a wildcard, so it cannot be made",
          "Give it a type for each parameter of " + declared.declaration().type() + ".");
      return Optional.empty();
    }
    return Optional.of(new Entry(type, Node.Nature.TRAIT, method, false, site));
  }

  private static Attributes attributesOf(Method accessor) {
    return MirrorClass.of(accessor.owner())
        .attributes(accessor, dev.dovetail.Part.class)
        .orElseThrow();
  }

  private Optional<Node> node(Entry entry, boolean alone) {
    Method accessor = entry.accessor();
    String simple = entry.type().erasure().toString();
    if (accessor == null) {
      Declared type = (Declared) entry.type();
      Optional<Node> node =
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
                          entry.site()));
      node.ifPresent(found -> listed.put(type, found));
      return node;
    }
    String declared = entry.type() + " " + accessor.name() + "()";
    if (entry.nature() == Node.Nature.TRAIT) {
      return made(
          (Declared) entry.type(),
          Part.Role.TRAIT,
          alone && names.add(simple) ? simple : declared,
          accessor.name(),
          entry.site());
    }
    Part part = new Part(++count, declared, Part.Role.OBJECT, entry.type());
    List<Offer> offers = Lists.map(context.members(entry.type()), method -> Offer.of(part, method));
    return Optional.of(
        new Node(part, entry.nature(), accessor.name(), null, offers, List.of(), Rule.APART));
  }

  private Edge.Settings settings(Entry entry) {
    Method accessor = entry.accessor();
    if (accessor == null) {
      return Edge.Settings.NONE;
    }
    Attributes attributes = attributesOf(accessor);
    List<JavaClass> minus = new ArrayList<>();
    for (JavaType type : attributes.types("minus")) {
      if (type instanceof Declared declared) {
        minus.add(declared.declaration());
      } else {
        findings.misuse(
            entry.site(),
            "minus names " + type + ", which has no methods",
            "Name a class or an interface.");
      }
    }
    List<Edge.Renaming> renamings =
        Lists.map(
            attributes.nested("rename"),
            rename ->
                new Edge.Renaming(
                    String.join("", rename.strings("from")),
                    String.join("", rename.strings("to"))));
    return new Edge.Settings(
        attributes.strings("without"), minus, attributes.strings("overrides"), renamings);
  }
}
