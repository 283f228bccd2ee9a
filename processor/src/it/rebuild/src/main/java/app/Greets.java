package app;

import dev.dovetail.Trait;

@Trait
class Greets {
  String greet() {
    return "Hello";
  }
}
