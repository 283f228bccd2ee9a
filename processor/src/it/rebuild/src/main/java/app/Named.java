package app;

import dev.dovetail.Trait;

@Trait
class Named {
  String name() {
    return "Ada";
  }
}
