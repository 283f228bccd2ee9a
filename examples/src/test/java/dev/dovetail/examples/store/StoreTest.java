package dev.dovetail.examples.store;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StoreTest {
  private final Store store = new ComposedCachedStore(Pattern.compile("[a-z]+"), 2);

  @Test
  void theSecondReadComesFromTheCache() {
    store.put("oak", "hard");

    assertThat(store.get("oak")).hasValue("hard");
    assertThat(store.get("oak")).hasValue("hard");
    assertThat(store.metrics()).containsExactly("miss", 1, "hit", 1);
  }

  @Test
  void aWriteIsNotHiddenByTheCache() {
    store.put("oak", "green");
    assertThat(store.get("oak")).hasValue("green");

    store.put("oak", "dry");
    assertThat(store.get("oak")).hasValue("dry");
  }

  @Test
  void theCacheEvictsByItsOwnSizeNotThatOfTheStorage() {
    List.of("ash", "elm", "oak").forEach(key -> store.put(key, key));

    for (String key : List.of("ash", "elm", "ash", "oak", "ash", "elm")) {
      assertThat(store.get(key)).hasValue(key);
    }

    assertThat(store.size()).isEqualTo(3);
    assertThat(store.cached()).isEqualTo(2);
    assertThat(store.metrics()).containsExactly("miss", 4, "hit", 2);
  }

  @Test
  void aBadKeyIsCountedAndNotStored() {
    var refusal = assertThrows(IllegalArgumentException.class, () -> store.put("MDF", "dust"));

    assertThat(refusal).hasMessageThat().isEqualTo("The key 'MDF' does not match [a-z]+");
    assertThat(store.metrics()).containsExactly("rejected", 1);
    assertThat(store.get("MDF")).isEmpty();
  }

  @Test
  void eachStoreHasItsOwnState() {
    store.put("oak", "hard");

    assertThat(new ComposedCachedStore(Pattern.compile(".*"), 1).size()).isEqualTo(0);
  }
}
