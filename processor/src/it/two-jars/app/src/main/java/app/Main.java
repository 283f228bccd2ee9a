package app;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Store store = new ComposedStore(10);
    store.add("a");
    store.add("b");
    System.out.println(store.report());
  }
}
