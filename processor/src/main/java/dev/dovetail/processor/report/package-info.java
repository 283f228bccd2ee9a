/** Draws a composition as a self-contained HTML page. */
@NullMarked
package dev.dovetail.processor.report;

import org.jspecify.annotations.NullMarked;
