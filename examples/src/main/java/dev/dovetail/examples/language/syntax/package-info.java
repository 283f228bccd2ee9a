/** The parser, which knows the signatures and no operation. */
@NullMarked
package dev.dovetail.examples.language.syntax;

import org.jspecify.annotations.NullMarked;
