/** Compares random programs of traits with a small model of what they mean. */
package dev.dovetail.processor.traits;
