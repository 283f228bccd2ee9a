/**
 * The annotation processor: it reads declarations, plans classes, and writes them or reports
 * faults.
 */
@NullMarked
package dev.dovetail.processor;

import org.jspecify.annotations.NullMarked;
