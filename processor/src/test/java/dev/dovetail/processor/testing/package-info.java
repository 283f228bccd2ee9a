/**
 * Compiles sources with the processor, and runs them. Start at {@link
 * dev.dovetail.processor.testing.TestCompiler}.
 */
package dev.dovetail.processor.testing;
