package dev.dovetail.processor.derive;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.Captures;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaClass;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.calculus.java.TypeVariable;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.explain.AccessErrors;
import dev.dovetail.processor.explain.ClassErrors;
import dev.dovetail.processor.explain.PatternErrors;
import dev.dovetail.processor.model.ClassPlan;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Identifiers;
import dev.dovetail.processor.model.Patterns;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Plans the patterns of a signature. A constructor that cannot have a record is reported, and left
 * out.
 */
public final class PatternPlanner {
  /** A record's accessors would override these methods of {@code Object}. */
  private static final Set<String> NO_COMPONENT =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  /** The method that finds a node's record must fit in a class file. */
  private static final int MOST_CONSTRUCTORS = 1_000;

  private final Context context;
  private final ClassDeclaration signature;
  private final QualifiedName name;
  private final List<Method> constructors;
  private final Set<String> recordNames;
  private final Map<String, Method> named = new HashMap<>();

  private PatternPlanner(Context context, QualifiedName name) {
    this.context = context;
    this.signature = context.host();
    this.name = name;
    this.constructors = context.constructorsOf(signature);
    this.recordNames =
        new HashSet<>(Lists.map(constructors, c -> Identifiers.capitalized(c.name())));
    recordNames.add(Patterns.OTHER);
  }

  /** The patterns of the host, if it is a signature that asks for them. */
  public static Optional<Patterns> plan(Context context) {
    ClassDeclaration host = context.host();
    return GeneratedNames.patternsOf(host)
        .filter(unused -> host.is(Flag.INTERFACE) && !host.type().arguments().isEmpty())
        .flatMap(name -> new PatternPlanner(context, name).plan());
  }

  private Optional<Patterns> plan() {
    if (!context.access().hasRuntime()) {
      context.findings().add(signature.site(), ClassErrors.noRuntime(signature.name().simple()));
      return Optional.empty();
    } else if (constructors.size() > MOST_CONSTRUCTORS) {
      context.findings().add(signature.site(), PatternErrors.tooMany(signature, MOST_CONSTRUCTORS));
      return Optional.empty();
    }
    List<JavaType> bounds = Lists.flatMap(signature.type().variables(), TypeVariable::bounds);
    if (!canName(List.of(signature.type()), Set.of(), signature.site())
        || !canName(bounds, recordNames, signature.site())) {
      return Optional.empty();
    }
    return Optional.of(
        new Patterns(
            signature, name, Lists.flatMap(constructors, c -> pattern(c).stream().toList())));
  }

  private Optional<Patterns.Pattern> pattern(Method constructor) {
    Site site = context.siteFor(constructor);
    String record = Identifiers.capitalized(constructor.name());
    Method earlier = named.putIfAbsent(record, constructor);
    if (earlier != null) {
      context
          .findings()
          .add(site, PatternErrors.sameRecord(name, earlier, constructor, this::isFree));
      return Optional.empty();
    } else if (record.equals(Patterns.OTHER) || record.equals(name.simple())) {
      context
          .findings()
          .add(site, PatternErrors.reservedRecord(name, record, constructor, this::isFree));
      return Optional.empty();
    }
    List<Method.Parameter> components = components(constructor, site);
    return canName(Lists.map(components, Method.Parameter::type), recordNames, site)
        ? Optional.of(new Patterns.Pattern(constructor, record, components))
        : Optional.empty();
  }

  private boolean isFree(String constructor) {
    return !recordNames.contains(Identifiers.capitalized(constructor));
  }

  private List<Method.Parameter> components(Method constructor, Site site) {
    // A node does not remember what its constructor's own variables stood for.
    Substitution unknown = Captures.unknowns(constructor.typeParameters());
    List<String> taken = Lists.map(constructor.parameters(), Method.Parameter::name);
    return Lists.map(
        constructor.parameters(),
        parameter -> {
          String component = parameter.name();
          if (NO_COMPONENT.contains(component)) {
            component = Identifiers.fresh(component + "Value", taken::contains);
            context
                .findings()
                .add(
                    site, PatternErrors.reservedComponent(name, constructor, parameter, component));
          }
          return new Method.Parameter(
              component,
              Captures.nameable(unknown.apply(parameter.type())),
              parameter.annotations());
        });
  }

  private boolean canName(List<JavaType> types, Set<String> hiding, Site site) {
    for (JavaClass type : ClassPlan.classesIn(types)) {
      Optional<Message> fault =
          context
              .access()
              .obstacle(type, unused -> false)
              .map(obstacle -> AccessErrors.type(context, type, obstacle))
              .or(
                  () ->
                      Patterns.hides(hiding, type)
                          ? Optional.of(PatternErrors.hidesClass(name, type))
                          : Optional.empty());
      if (fault.isPresent()) {
        context.findings().add(site, fault.get());
        return false;
      }
    }
    return true;
  }
}
