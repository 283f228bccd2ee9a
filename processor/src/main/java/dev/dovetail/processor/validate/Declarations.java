package dev.dovetail.processor.validate;

import dev.dovetail.Compose;
import dev.dovetail.Intersection;
import dev.dovetail.Operation;
import dev.dovetail.Signature;
import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.check.IntersectionCheck;
import dev.dovetail.calculus.java.Flag;
import dev.dovetail.calculus.java.JavaType;
import dev.dovetail.calculus.java.JavaType.Array;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.JavaType.Primitive;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.calculus.java.Substitution;
import dev.dovetail.processor.declared.AnnotatedWith;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.Site;
import dev.dovetail.processor.explain.ClassFormErrors;
import dev.dovetail.processor.explain.DeclarationErrors;
import dev.dovetail.processor.model.Context;
import dev.dovetail.processor.model.Findings;
import java.util.List;
import java.util.Optional;

/** Checks that each annotation stands where it can. Each check tells whether the class passed. */
public final class Declarations {
  private final Context context;
  private final Findings findings;

  public Declarations(Context context) {
    this.context = context;
    this.findings = context.findings();
  }

  /**
   * Checks what the class declares, apart from any merge.
   *
   * @return false if it cannot be a composition, so that not even its supertypes may be sound
   */
  public boolean check(ClassDeclaration type) {
    checkMethods(type);
    if (type.has(Compose.class) && !canCompose(type)) {
      return false;
    }
    SuperDeclarations.check(context, type, type.isTrait() || type.has(Compose.class));
    StoredDeclarations.check(context, type);
    if (type.isTrait() && canBeTrait(type, type.site())) {
      constructorOf(type.type(), type.site());
    }
    if (type.has(Signature.class)) {
      isSignature(type);
    }
    if (type.has(Intersection.class) && !type.is(Flag.RECORD)) {
      findings.add(type.site(), DeclarationErrors.intersectionIsNoRecord(type));
    } else if (type.has(Intersection.class)) {
      new IntersectionCheck(context.calculus())
          .of(type.type())
          .forEach(message -> findings.add(type.site(), message));
    }
    return true;
  }

  public void checkMethods(ClassDeclaration type) {
    for (Method method : type.misplacedMethods()) {
      findings.add(method, DeclarationErrors.annotatedHelper(method));
    }
    for (Method method : type.constructors()) {
      if (Lists.any(method.parameters(), AnnotatedWith::self)) {
        findings.add(method, DeclarationErrors.selfInConstructor(type));
      }
    }
    for (Method method : type.methods()) {
      if (AnnotatedWith.part(method) && !type.has(Compose.class)) {
        findings.add(method, DeclarationErrors.partOutsideComposition(type, method));
      } else if (AnnotatedWith.part(method) && AnnotatedWith.self(method)) {
        findings.add(method, DeclarationErrors.partAndSelf(method));
      } else if ((AnnotatedWith.part(method) || AnnotatedWith.self(method))
          && !type.extendsGenerated()) {
        isAccessor(method);
      }
      boolean ofOperation =
          AnnotatedWith.otherwise(method) || Lists.any(method.parameters(), AnnotatedWith::self);
      if (ofOperation && !type.has(Operation.class)) {
        findings.add(method, DeclarationErrors.caseOutsideOperation(type, method));
      } else if (method.parameters().stream().skip(1).anyMatch(AnnotatedWith::self)) {
        findings.add(method, DeclarationErrors.selfIsNotFirst(method));
      }
    }
  }

  /** A {@code @Part} or {@code @Self} method only names a type. */
  public boolean isAccessor(Method method) {
    Optional<DeclarationErrors.AccessorFault> fault = accessorFault(method);
    fault.ifPresent(found -> findings.add(method, DeclarationErrors.badAccessor(method, found)));
    return fault.isEmpty();
  }

  private static Optional<DeclarationErrors.AccessorFault> accessorFault(Method method) {
    if (!method.is(Flag.ABSTRACT)) {
      return Optional.of(DeclarationErrors.AccessorFault.BODY);
    } else if (method.arity() > 0) {
      return Optional.of(DeclarationErrors.AccessorFault.PARAMETERS);
    } else if (!method.typeParameters().isEmpty()) {
      return Optional.of(DeclarationErrors.AccessorFault.TYPE_PARAMETERS);
    } else if (method.result() instanceof Primitive || method.result() instanceof Array) {
      return Optional.of(DeclarationErrors.AccessorFault.RESULT);
    }
    return method.isObjectMethod()
        ? Optional.of(DeclarationErrors.AccessorFault.OF_OBJECT)
        : Optional.empty();
  }

  public boolean canCompose(ClassDeclaration type) {
    String name = type.name().simple();
    boolean concrete = !type.is(Flag.INTERFACE) && !type.is(Flag.ABSTRACT);
    if (type.isAnnotationType()
        || type.is(Flag.ENUM)
        || type.is(Flag.RECORD)
        || (concrete && type.isTrait())) {
      findings.add(type.site(), DeclarationErrors.cannotBeComposed(name));
    } else if (type.is(Flag.SEALED) && !type.extendsGenerated()) {
      findings.add(type.site(), DeclarationErrors.sealedComposition(name));
    } else if (type.has(Operation.class)) {
      findings.add(type.site(), DeclarationErrors.composedOperation(name));
    } else {
      return standsAlone(type, type.site()) && ClassesWithTraits.check(context, type);
    }
    return false;
  }

  public boolean canBeTrait(ClassDeclaration type, Site site) {
    String name = type.name().simple();
    if (type.is(Flag.ENUM) || type.isAnnotationType()) {
      findings.add(site, DeclarationErrors.cannotBeTrait(type, name));
    } else if (type.is(Flag.SEALED) && (type.is(Flag.ABSTRACT) || type.is(Flag.INTERFACE))) {
      findings.add(site, DeclarationErrors.sealedTrait(name));
    } else {
      return standsAlone(type, site);
    }
    return false;
  }

  private boolean standsAlone(ClassDeclaration type, Site site) {
    String name = type.name().simple();
    Optional<ClassDeclaration> hidden =
        type.outward().stream().filter(outer -> outer.is(Flag.PRIVATE)).findFirst();
    if (type.isInner()) {
      findings.add(site, DeclarationErrors.innerClass(name));
    } else if (hidden.isPresent()) {
      findings.add(site, DeclarationErrors.privateClass(type, name, hidden.get()));
    } else {
      return true;
    }
    return false;
  }

  /** The constructor that generated code calls. An interface has one that takes nothing. */
  public Optional<Method> constructorOf(Declared type, Site site) {
    ClassDeclaration declaration = ClassDeclaration.of(type.declaration());
    List<Method> open =
        declaration.is(Flag.INTERFACE)
            ? ClassDeclaration.of(context.hierarchy().object().declaration()).constructors()
            : Lists.filter(declaration.constructors(), c -> !c.is(Flag.PRIVATE));
    Optional<Method> chosen =
        open.stream().filter(c -> open.size() == 1 || c.arity() == 0).findFirst();
    String name = declaration.name().simple();
    if (chosen.isEmpty()) {
      findings.add(site, DeclarationErrors.noConstructor(name, open));
    }
    return chosen.map(c -> type.isRaw() ? Members.erased(c) : Substitution.of(type).apply(c));
  }

  /** The constructors that the generated class of a composition calls, one for each of its own. */
  public List<Method> superConstructors(Declared composition) {
    ClassDeclaration host = context.host();
    if (!host.extendsGenerated()) {
      List<Method> open = Lists.filter(host.constructors(), c -> !c.is(Flag.PRIVATE));
      return open.size() > 1 && !Lists.any(open, c -> c.arity() == 0)
          ? open
          : constructorOf(composition, host.site()).stream().toList();
    }
    Declared parent =
        host.supertypes().get(0).declaration().supertypes().stream()
            .filter(type -> !type.is(Flag.INTERFACE))
            .findFirst()
            .orElse(context.hierarchy().object());
    List<Method> callable =
        Lists.filter(
            Lists.map(
                ClassDeclaration.of(parent.declaration()).constructors(),
                Substitution.of(parent)::apply),
            c ->
                context.access().canOverride(c)
                    && c.types().stream().allMatch(context.access()::canSpell));
    if (callable.isEmpty()) {
      findings.add(host.site(), ClassFormErrors.noSuperConstructor(host, parent));
    }
    return callable;
  }

  public boolean isSignature(ClassDeclaration type) {
    String name = type.name().simple();
    if (!type.is(Flag.INTERFACE) || type.type().arguments().isEmpty()) {
      findings.add(type.site(), DeclarationErrors.cannotBeSignature(name));
      return false;
    }
    List<JavaType> sorts = type.type().arguments();
    List<Method> strays =
        Lists.filter(context.constructorsOf(type), method -> !sorts.contains(method.result()));
    for (Method stray : strays) {
      findings.add(
          stray.owner().equals(type) ? type.site(stray) : type.site(),
          DeclarationErrors.returnsNoSort(name, stray, sorts));
    }
    return strays.isEmpty();
  }
}
