/** Pastes each edit that an error offers into the program that it is about. */
package dev.dovetail.processor.edits;
