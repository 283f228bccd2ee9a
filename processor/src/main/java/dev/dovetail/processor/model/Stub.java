package dev.dovetail.processor.model;

import dev.dovetail.calculus.java.JavaType.Declared;
import dev.dovetail.calculus.java.Method;
import java.util.List;

/** What stands in for the generated superclass of a class whose composition has errors. */
public record Stub(List<Declared> supertypes, List<Method> methods) {}
