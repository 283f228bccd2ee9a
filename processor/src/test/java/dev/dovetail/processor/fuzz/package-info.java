/** Feeds the processor valid Java with Dovetail's annotations in every odd place. */
package dev.dovetail.processor.fuzz;
