package app;

import dev.dovetail.Trait;

// The new requirement changes the generated class, though Person is untouched.
@Trait
abstract class Greets {
  abstract String name();

  String greet() {
    return "Hello, " + name();
  }
}
