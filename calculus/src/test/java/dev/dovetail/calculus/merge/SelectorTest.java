package dev.dovetail.calculus.merge;

import static com.google.common.truth.Truth.assertThat;

import dev.dovetail.calculus.host.Program;
import dev.dovetail.calculus.java.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SelectorTest {
  private static final Program PROGRAM =
      new Program(
          """
      interface Store<T extends CharSequence> {
        void clear();
        void put(int key, T value);
        void load(Map<String, List<T>> all, Map.Entry<T, T> first);
        void log(String... lines);
      }
      """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      put   | put                                       | true
      put   | ' put ( int,String ) '                    | true
      put   | put(int, java.lang.String)                | true
      put   | put(int, T)                               | true
      put   | put(int, CharSequence)                    | true
      clear | clear()                                   | true
      load  | load(Map, Entry)                          | true
      load  | load(Map<String, List<T>>, Map.Entry<?,?>) | true
      log   | log(String...)                            | true
      log   | log(String[])                             | true
      log   | log(String)                               | false
      put   | pu                                        | false
      put   | put()                                     | false
      put   | put(String, int)                          | false
      put   | put(int, ring)                            | false
      put   | put(int, String,)                         | false
      put   | put(int, String                           | false
      put   | ''                                        | false
      """)
  void namesAMethodAsAUserWould(String name, String selector, boolean expected) {
    assertThat(Selector.parse(selector).matches(name, PROGRAM.method("Store<String>", name)))
        .isEqualTo(expected);
  }

  @Test
  void aRenamedMethodGoesByItsNewName() {
    Method method = PROGRAM.method("Store<String>", "clear");
    assertThat(Selector.parse("reset()").matches("reset", method)).isTrue();
    assertThat(Selector.parse("clear()").matches("reset", method)).isFalse();
  }
}
