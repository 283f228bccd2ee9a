package dev.dovetail.examples.store;

import java.util.List;
import java.util.regex.Pattern;

/** Uses a store, and shows what each trait made of it. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // The constructor takes what the traits' constructors take, in the order of the parts.
    Store store = new ComposedCachedStore(Pattern.compile("[a-z]+"), /* capacity= */ 2);
    store.put("oak", "hard");
    store.put("pine", "soft");
    store.put("ash", "springy");
    for (String key : List.of("oak", "oak", "pine", "ash", "elm")) {
      System.out.println(key + ": " + store.get(key).orElse("unknown"));
    }
    try {
      store.put("MDF", "not wood");
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
    System.out.println(store.size() + " stored, " + store.cached() + " cached, " + store.metrics());
  }
}
