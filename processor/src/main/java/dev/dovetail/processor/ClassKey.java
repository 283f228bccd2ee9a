package dev.dovetail.processor;

/**
 * A class by name, as an element does not outlive its round. Two modules may have one name.
 *
 * @param module empty for the unnamed module
 */
record ClassKey(String module, String name) {
  /** Another class of the same module. */
  ClassKey beside(String otherName) {
    return new ClassKey(module, otherName);
  }
}
