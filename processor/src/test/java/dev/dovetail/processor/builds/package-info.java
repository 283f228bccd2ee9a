/**
 * Replays sequences of edits in real incremental builders. These checks need {@code gradle} and
 * {@code jdtls} on the path, so only the Maven profile {@code builders} runs them.
 */
package dev.dovetail.processor.builds;
