/**
 * Keeps the README and the manual true: compiles and runs their Java, and follows their links.
 * Start at {@link dev.dovetail.processor.docs.ManualTest}.
 */
package dev.dovetail.processor.docs;
