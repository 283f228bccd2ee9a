package dev.dovetail.processor;

import dev.dovetail.Signature;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.read.GeneratedMark;
import dev.dovetail.processor.read.MirrorClass;
import dev.dovetail.processor.read.Mirrors;
import dev.dovetail.processor.read.ParameterNames;
import dev.dovetail.processor.write.CompanionWriter;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Decides on a host's companion. A signature's keeps the names of its parameters.
 *
 * <p>Eclipse compiles a host again only when a class that its source names changes, and not for a
 * trait's superclass. So there the companion names the other classes that were read. When one of
 * them changes, the companion comes back alone. A change to a class that is named after the host
 * then brings the host back.
 */
final class Companions {
  private Companions() {}

  /** The companion's source, if the host needs one. The job must have read all that it will. */
  static Optional<String> source(Job job) {
    List<String> facts =
        job.host().has(Signature.class) ? ParameterNames.toRecord(job.host()) : List.of();
    List<QualifiedName> watched =
        job.toolchain() == Toolchain.ECLIPSE_BUILDER ? watched(job) : List.of();
    return facts.isEmpty() && watched.isEmpty()
        ? Optional.empty()
        : Optional.of(CompanionWriter.write(job.host(), facts, watched));
  }

  /** Eclipse tracks top-level classes alone. */
  private static List<QualifiedName> watched(Job job) {
    return Stream.concat(
            job.mirrors().readBeyond(job.element()).stream(),
            job.outputs().inTheWayOf(job.element()).stream())
        .filter(
            name ->
                !name.packageName().startsWith("java.")
                    && !name.packageName().equals("dev.dovetail.runtime"))
        .map(name -> new QualifiedName(name.packageName(), name.simpleNames().subList(0, 1)))
        .distinct()
        .sorted(Comparator.comparing(QualifiedName::toString))
        .toList();
  }

  /** Has Eclipse compile the host, if the class is a companion that came back without it. */
  static void recallHost(TypeElement root, Sources sources, Mirrors mirrors, Outputs outputs) {
    ClassKey key = sources.keyOf(root);
    Optional<MirrorClass> host =
        GeneratedMark.of(root)
            .map(mark -> key.beside(mark.host()))
            .filter(hostKey -> !sources.contains(hostKey))
            .flatMap(sources::find)
            .map(mirrors::of)
            .filter(type -> GeneratedNames.companion(type.name()).toString().equals(key.name()));
    if (host.isEmpty() || outputs.isWrittenInThisBuild(key)) {
      return;
    }
    QualifiedName hostName = host.get().name();
    QualifiedName signal =
        new QualifiedName(hostName.packageName(), List.of(root.getSimpleName() + "Signal"));
    ClassKey signalKey = key.beside(signal.toString());
    boolean last =
        sources.find(signalKey).stream()
            .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
            .anyMatch(field -> Boolean.TRUE.equals(field.getConstantValue()));
    try {
      outputs.writeSource(signalKey, CompanionWriter.signal(signal, hostName, !last), root);
    } catch (IOException writtenAlready) {
      // The host has been called for in this build.
    }
  }
}
