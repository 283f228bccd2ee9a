package dev.dovetail.processor.declared;

import dev.dovetail.calculus.java.Annotations;

/** A field, or a private or static method: a member that takes no part in a merge. */
public record AnnotatedMember(
    String name, boolean isField, boolean isStatic, Annotations annotations) {}
