package dev.dovetail.processor.parts;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Members;
import dev.dovetail.calculus.java.Method;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.model.Context;
import java.util.List;

/**
 * What a composition tells about the type arguments of the generic traits that it lists.
 *
 * @param supertypes its supertypes at any depth, and itself
 * @param goals its methods
 */
record Surroundings(Declared composition, List<Declared> supertypes, List<Method> goals) {
  static Surroundings of(Context context, Declared composition) {
    return new Surroundings(
        composition, context.hierarchy().supertypes(composition), context.members(composition));
  }

  /** Those of a class with traits, as far as they are known without its generic traits. */
  static Surroundings ofClass(Context context, List<Declared> parents) {
    ClassDeclaration host = context.host();
    return new Surroundings(
        host.type(),
        Lists.concat(List.of(host.type()), Lists.flatMap(parents, context.hierarchy()::supertypes)),
        Lists.concat(
            host.methods(),
            Lists.filter(
                Lists.flatMap(parents, context::members),
                inherited ->
                    !Lists.any(
                        host.methods(),
                        own ->
                            own.name().equals(inherited.name())
                                && Members.isSubsignature(own, inherited)))));
  }
}
