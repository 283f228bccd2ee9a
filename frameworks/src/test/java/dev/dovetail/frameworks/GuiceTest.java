package dev.dovetail.frameworks;

import static com.google.common.truth.Truth.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.matcher.Matchers;
import com.google.inject.name.Names;
import dev.dovetail.Compose;
import dev.dovetail.Trait;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuiceTest {
  @Retention(RetentionPolicy.RUNTIME)
  @interface Loud {}

  @Trait
  static class Greeting {
    private final String word;

    @Inject
    Greeting(@Named("word") String word) {
      this.word = word;
    }

    @Loud
    public String word() {
      return word;
    }
  }

  @Trait
  abstract static class Addressing {
    private String name;

    public abstract String word();

    @Inject
    public void address(@Named("name") String name) {
      this.name = name;
    }

    public String greet() {
      return word() + " " + name;
    }
  }

  @Compose({Greeting.class, Addressing.class})
  interface Greeter {
    String word();

    String greet();

    void address(String name);
  }

  @Compose({Greeting.class, Addressing.class})
  static class Host extends ComposedGuiceTest_Host {
    @Inject
    Host(@Named("word") String word) {
      super(word);
    }
  }

  private final Injector injector =
      Guice.createInjector(
          binder -> {
            Names.bindProperties(binder, Map.of("word", "hello", "name", "Ada"));
            binder.bind(Greeter.class).to(ComposedGuiceTest_Greeter.class);
            binder.bindInterceptor(
                Matchers.any(), Matchers.annotatedWith(Loud.class), call -> call.proceed() + "!");
          });

  @Test
  void aGeneratedClassIsInjectedAndIntercepted() {
    Greeter greeter = injector.getInstance(Greeter.class);

    assertThat(greeter.word()).isEqualTo("hello!");
    assertThat(greeter.greet()).endsWith(" Ada");
  }

  @Test
  void aCallBetweenTheTraitsOfAClassIsIntercepted() {
    assertThat(injector.getInstance(Host.class).greet()).isEqualTo("hello! Ada");
  }
}
