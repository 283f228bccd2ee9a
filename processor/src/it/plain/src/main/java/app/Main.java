package app;

import dev.dovetail.Compose;
import dev.dovetail.Trait;
import dev.dovetail.runtime.Merge;
import java.io.File;
import java.util.function.IntSupplier;

public final class Main {
  @Trait
  abstract static class Greets {
    abstract String name();

    String greet() {
      return "Hello, " + name();
    }
  }

  @Trait
  static class Named {
    private final String name;

    Named(String name) {
      this.name = name;
    }

    String name() {
      return name;
    }
  }

  @Compose({Greets.class, Named.class})
  interface Person {
    String greet();
  }

  interface Aged extends Person, IntSupplier {}

  private Main() {}

  public static void main(String[] args) {
    Person person = new ComposedMain_Person("Ada");
    System.out.println(person.greet());

    Aged aged = Merge.of(Person.class, person).and(IntSupplier.class, () -> 36).as(Aged.class);
    System.out.println(aged.greet() + ", " + aged.getAsInt());

    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      System.out.println(new File(entry).getName());
    }
  }
}
