package dev.dovetail.processor;

import dev.dovetail.calculus.Lists;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.declared.GeneratedNames;
import dev.dovetail.processor.explain.BuildErrors;
import dev.dovetail.processor.read.GeneratedMark;
import dev.dovetail.processor.read.MirrorAttributes;
import dev.dovetail.processor.write.Digest;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** The one exit for generated files. It tells a user's class from an earlier build's output. */
final class Outputs {
  private final Filer filer;
  private final Elements elements;
  private final Toolchain toolchain;
  private final Sources sources;
  private final Set<ClassKey> generated = new HashSet<>();
  private final List<URI> emptySources = new ArrayList<>();
  private final Map<ClassKey, List<QualifiedName>> inTheWay = new HashMap<>();
  private int sourcesWritten;

  /** Creates a file, in the module that the prefix names. */
  private interface Creation {
    FileObject create(String modulePrefix) throws IOException;
  }

  Outputs(ProcessingEnvironment environment, Toolchain toolchain, Sources sources) {
    this.toolchain = toolchain;
    this.filer = environment.getFiler();
    this.elements = environment.getElementUtils();
    this.sources = sources;
  }

  /**
   * Writes a class for the host, and gives the fault if it cannot.
   *
   * @param mayBeStale whether an earlier output will do, if the compiler lets none replace it
   */
  Optional<Message> writeClass(
      TypeElement host,
      QualifiedName hostName,
      QualifiedName name,
      String source,
      boolean mayBeStale) {
    ClassKey key = sources.keyOf(host).beside(name.toString());
    Optional<TypeElement> existing = sources.find(key);
    if (!generated.add(key) || existing.filter(type -> !isEarlierOutput(type, host)).isPresent()) {
      inTheWay.computeIfAbsent(sources.keyOf(host), unused -> new ArrayList<>()).add(name);
      return Optional.of(BuildErrors.taken(hostName, name));
    }
    String digest = Digest.of(source);
    boolean unchanged =
        existing
            .flatMap(GeneratedMark::of)
            .filter(mark -> mark.digest().equals(digest))
            .isPresent();
    if (unchanged) {
      sources.confirm(key);
    }
    try {
      // Even if it is unchanged: Eclipse and Gradle delete what is not written again.
      writeSource(key, Digest.stamp(source, digest), host);
      return Optional.empty();
    } catch (FilerException refused) {
      if (unchanged || (mayBeStale && existing.isPresent())) {
        return Optional.empty();
      } else if (toolchain == Toolchain.ECLIPSE_BUILDER) {
        return Optional.of(BuildErrors.writtenInThisBuild(hostName, name));
      }
      return Optional.of(
          existing.isEmpty() ? BuildErrors.taken(hostName, name) : BuildErrors.outOfDate(name));
    } catch (IOException failure) {
      return Optional.of(BuildErrors.cannotWrite(name.toString(), failure));
    }
  }

  /** The classes that have a name which the host asked for. */
  List<QualifiedName> inTheWayOf(TypeElement host) {
    return inTheWay.getOrDefault(sources.keyOf(host), List.of());
  }

  private boolean isEarlierOutput(TypeElement type, TypeElement host) {
    ClassKey hostKey = sources.keyOf(host);
    return GeneratedMark.of(type)
        // A.B and A_B ask for one name.
        .map(
            mark ->
                mark.host().equals(hostKey.name())
                    || sources
                        .find(hostKey.beside(mark.host()))
                        .filter(MirrorAttributes::isOurs)
                        .isEmpty())
        .orElseGet(() -> !sources.contains(type) && hasUnmarkedShape(type, host));
  }

  /** The first release marked nothing, and a build folder may still hold its classes. */
  private boolean hasUnmarkedShape(TypeElement type, TypeElement host) {
    if (!type.getModifiers().contains(Modifier.FINAL)) {
      return String.valueOf(elements.getDocComment(type)).strip().startsWith("A placeholder:");
    }
    return isDirectlyBelow(type, host)
        || Lists.any(
            ElementFilter.methodsIn(type.getEnclosedElements()),
            method -> method.getReturnType().toString().startsWith("dev.dovetail.runtime.Mixin<"));
  }

  static boolean isDirectlyBelow(TypeElement type, TypeElement host) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .anyMatch(
            parent -> parent instanceof DeclaredType declared && declared.asElement().equals(host));
  }

  /** Eclipse's builder compiles in several passes, and lets a file be written in one of them. */
  boolean isWrittenInThisBuild(ClassKey key) {
    try {
      // It makes no file until one is opened.
      filer.createSourceFile(key.name());
      return false;
    } catch (IOException refused) {
      return true;
    }
  }

  FileObject writeSource(ClassKey key, String text, Element... origin) throws IOException {
    FileObject file = create(key, prefix -> filer.createSourceFile(prefix + key.name(), origin));
    try (Writer writer = file.openWriter()) {
      writer.write(text);
    }
    sourcesWritten++;
    return file;
  }

  /** Writes a file beside the generated sources of the host's package. */
  void writeResource(TypeElement host, String packageName, String name, byte[] content)
      throws IOException {
    FileObject file =
        create(
            sources.keyOf(host),
            prefix ->
                filer.createResource(
                    StandardLocation.SOURCE_OUTPUT, prefix + packageName, name, host));
    try (OutputStream out = file.openOutputStream()) {
      out.write(content);
    }
  }

  /** The module is named only where javac cannot tell it, as Gradle takes it for a package. */
  private static FileObject create(ClassKey key, Creation creation) throws IOException {
    try {
      return creation.create("");
    } catch (FilerException refused) {
      if (key.module().isEmpty()) {
        throw refused;
      }
      return creation.create(key.module() + "/");
    }
  }

  int sourcesWritten() {
    return sourcesWritten;
  }

  /** Brings one more round before the last. Only a new source does, so this writes an empty one. */
  void askForRound(TypeElement host, QualifiedName hostName) {
    String name = GeneratedNames.companion(hostName).toString() + sourcesWritten;
    try {
      emptySources.add(writeSource(sources.keyOf(host).beside(name), "", host).toUri());
    } catch (IOException refused) {
      // The host is then tried in the last round, which reports any fault in writing.
    }
  }

  void deleteEmptySources() {
    for (URI file : emptySources) {
      if ("file".equals(file.getScheme())) {
        Path.of(file).toFile().delete();
      }
    }
  }
}
