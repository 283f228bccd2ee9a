package app;

import dev.dovetail.Compose;

@Compose({Greets.class, Named.class})
interface Person {
  String greet();
}
