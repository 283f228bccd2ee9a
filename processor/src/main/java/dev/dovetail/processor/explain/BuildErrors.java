package dev.dovetail.processor.explain;

import dev.dovetail.calculus.Limits;
import dev.dovetail.calculus.fault.Code;
import dev.dovetail.calculus.fault.Message;
import dev.dovetail.calculus.java.QualifiedName;
import dev.dovetail.processor.declared.NotReady;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Faults of the compilation around a class, more than of the class. */
public final class BuildErrors {
  private BuildErrors() {}

  public static Message taken(QualifiedName host, QualifiedName generated) {
    return Message.of(
        Code.DECLARATION,
        host.inPackage() + " would generate " + generated + ", which exists already",
        "Rename one of them, or delete " + generated.simple() + " if an earlier build left it.");
  }

  public static Message outOfDate(QualifiedName generated) {
    return Message.of(
        Code.DECLARATION,
        generated + " is out of date, and the compiler cannot replace a class that it was given",
        "Delete "
            + generated.simple()
            + ", and keep generated files out of the compiler's inputs.");
  }

  public static Message writtenInThisBuild(QualifiedName host, QualifiedName generated) {
    return Message.of(
        Code.INACCESSIBLE,
        generated + " must be written again, and the editor's builder allows that once in a build",
        "Edit and save " + host.simpleNames().get(0) + ", or clean the project.");
  }

  public static Message cannotWrite(String file, IOException failure) {
    return Message.of(
        Code.INACCESSIBLE,
        "cannot write " + file + ": " + failure.getMessage(),
        "Check the compiler's directory for generated sources.");
  }

  /** Each step says which class one host needs. */
  public static Message cycle(List<String> steps) {
    return Message.of(
        Code.DECLARATION,
        "a composition waits for its own generated class: " + String.join(", and ", steps),
        "In the signature, name the composition in place of its generated class.");
  }

  public static Message notFound(String host, NotReady notReady) {
    return Message.of(
        Code.INACCESSIBLE,
        "%s needs %s, which %s names and the compiler cannot find"
            .formatted(host, notReady.awaited(), notReady.mentionedBy()),
        "Mend that name, or add the library that has it to the class path.");
  }

  public static Message tooLarge(QualifiedName host, Limits.Exceeded exceeded) {
    return Message.of(Code.LIMIT, host.simple() + " " + exceeded.what(), "Use smaller types.");
  }

  public static Message failedOn(QualifiedName host, Throwable failure) {
    return bug("Dovetail failed on " + host.inPackage(), host, failure);
  }

  public static Message failedToDraw(String file, QualifiedName host, Throwable failure) {
    return bug("Dovetail could not draw " + file, host, failure);
  }

  private static Message bug(String headline, QualifiedName host, Throwable failure) {
    String where =
        Arrays.stream(failure.getStackTrace())
            .filter(f -> f.getClassName().startsWith("dev.dovetail"))
            .findFirst()
            .map(f -> " in " + f.getFileName() + ":" + f.getLineNumber())
            .orElse("");
    return Message.of(
        Code.INTERNAL,
        headline + ": " + failure + where,
        "This is a bug in Dovetail. Please report it, with this message and the source of "
            + host.simple()
            + ".");
  }

  public static Message formChanged(QualifiedName host, QualifiedName generated) {
    return Message.of(
        Code.DECLARATION,
        "%s is no longer abstract, and the earlier %s, which extends it, had to be deleted first"
            .formatted(host.simple(), generated.simple()),
        "Edit and save " + host.simple() + " once more.");
  }
}
