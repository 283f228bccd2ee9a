/** Turns a plan into Java source. The only package that uses JavaPoet. */
@NullMarked
package dev.dovetail.processor.write;

import org.jspecify.annotations.NullMarked;
