package dev.dovetail.processor.read;

import dev.dovetail.calculus.java.JavaModel;
import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.processor.declared.ClassDeclaration;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.declared.GeneratedSuperclass;
import dev.dovetail.processor.declared.NotReady;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the superclass of a class with traits while the compiler has none, or only a stale one.
 */
public final class PendingSuperclass {
  /** Works out what the generated class will extend and implement. */
  public interface Supertypes {
    List<Declared> of(ClassDeclaration host, JavaModel java);
  }

  private final MirrorClass host;
  private @Nullable List<Declared> supertypes;

  private PendingSuperclass(MirrorClass host) {
    this.host = host;
  }

  /** Its methods are what the host's own job is to find; any other job must wait for them. */
  static Declared of(MirrorClass host) {
    String name = GeneratedNames.of(host, false).toString();
    return new GeneratedSuperclass(
            host,
            new PendingSuperclass(host)::supertypes,
            owner -> {
              if (!host.mirrors().areFor(host.element())) {
                throw new NotReady(name, host.name().toString());
              }
              return List.of();
            })
        .type();
  }

  private List<Declared> supertypes() {
    if (supertypes != null) {
      return supertypes;
    }
    // A trait may name the host. That sees no supertypes yet, in a model that is then dropped.
    supertypes = List.of();
    List<Declared> found = null;
    try {
      found = host.mirrors().generatedSupertypes().of(host, JavaModel.over(host.mirrors()));
      return found;
    } finally {
      supertypes = found;
    }
  }
}
