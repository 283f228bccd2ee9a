package dev.dovetail.examples.lox.functions;

import dev.dovetail.examples.lox.core.Name;
import java.util.List;

/** A function's name and parameters. */
public record Header(Name name, List<Name> parameters) {}
